package dev.errata.internal.spring.input;

import static java.util.Objects.requireNonNullElse;

import dev.errata.internal.input.AnnotatedNaming;
import dev.errata.internal.input.Arguments;
import dev.errata.internal.input.Naming;
import java.lang.annotation.Annotation;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.util.List;
import java.util.Optional;
import org.springframework.beans.BeanUtils;
import org.springframework.core.DefaultParameterNameDiscoverer;
import org.springframework.core.MethodParameter;
import org.springframework.core.annotation.AnnotatedMethod;
import org.springframework.core.annotation.MergedAnnotation;
import org.springframework.http.HttpEntity;
import org.springframework.web.bind.annotation.BindParam;
import org.springframework.web.bind.annotation.CookieValue;
import org.springframework.web.bind.annotation.MatrixVariable;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestHeader;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RequestPart;

/** What Spring's annotations say that the client calls an argument. */
record HandlerArguments(Naming json) implements Arguments {
    private static final List<Class<? extends Annotation>> NAMED = List.of(
            RequestParam.class,
            PathVariable.class,
            MatrixVariable.class,
            RequestHeader.class,
            CookieValue.class,
            RequestPart.class);

    @Override
    public String nameOf(Method method, int position) {
        return nameOf(new AnnotatedMethod(method).getMethodParameters()[position]);
    }

    static String nameOf(MethodParameter parameter) {
        if (isBody(parameter)) {
            return "";
        }
        for (Class<? extends Annotation> type : NAMED) {
            Annotation annotation = parameter.getParameterAnnotation(type);
            String name =
                    annotation == null ? "" : MergedAnnotation.from(annotation).getString("name");
            if (!name.isEmpty()) {
                return name;
            }
        }
        MethodParameter named = parameter.clone();
        named.initParameterNameDiscovery(new DefaultParameterNameDiscoverer());
        return requireNonNullElse(named.getParameterName(), "arg" + parameter.getParameterIndex());
    }

    @Override
    public Naming namingIn(Method method, int position) {
        return namingIn(new AnnotatedMethod(method).getMethodParameters()[position]);
    }

    /** A controller's other beans come from the query or a form. A service's may have come from either, or a body. */
    Naming namingIn(MethodParameter parameter) {
        if (isBody(parameter) || parameter.hasParameterAnnotation(RequestPart.class)) {
            return json;
        }
        return new AnnotatedNaming(
                HandlerArguments::boundName, parameter.hasMethodAnnotation(RequestMapping.class) ? null : json);
    }

    /** Spring heeds the annotation only when it binds through a constructor. */
    private static Optional<String> boundName(AnnotatedElement element) {
        return Optional.ofNullable(element.getAnnotation(BindParam.class))
                .map(BindParam::value)
                .filter(name -> !name.isBlank())
                .filter(name -> !(element instanceof Field field)
                        || BeanUtils.getResolvableConstructor(field.getDeclaringClass())
                                        .getParameterCount()
                                > 0);
    }

    private static boolean isBody(MethodParameter parameter) {
        return parameter.hasParameterAnnotation(RequestBody.class)
                || HttpEntity.class.isAssignableFrom(parameter.getParameterType());
    }
}
