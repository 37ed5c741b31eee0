package dev.errata.internal.spring.aot;

import dev.errata.Result;
import java.lang.reflect.Method;
import java.lang.reflect.Type;
import java.util.HashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.springframework.aot.hint.BindingReflectionHintsRegistrar;
import org.springframework.aot.hint.ReflectionHints;
import org.springframework.beans.factory.aot.BeanRegistrationAotContribution;
import org.springframework.beans.factory.aot.BeanRegistrationAotProcessor;
import org.springframework.beans.factory.support.RegisteredBean;
import org.springframework.core.ResolvableType;
import org.springframework.core.annotation.AnnotatedElementUtils;
import org.springframework.stereotype.Controller;
import org.springframework.util.ClassUtils;
import org.springframework.util.ReflectionUtils;

/**
 * Registers the bodies that a controller returns in a {@code Result}. Spring misses those that it cannot tell are
 * bodies, as in a {@code Result<ResponseEntity<Book>>} with no {@code @ResponseBody}.
 */
final class ControllerHints implements BeanRegistrationAotProcessor {
    @Override
    public @Nullable BeanRegistrationAotContribution processAheadOfTime(RegisteredBean bean) {
        Class<?> controller = ClassUtils.getUserClass(bean.getBeanClass());
        if (!AnnotatedElementUtils.hasAnnotation(controller, Controller.class)) {
            return null;
        }
        return (generation, code) ->
                register(controller, generation.getRuntimeHints().reflection());
    }

    private static void register(Class<?> controller, ReflectionHints hints) {
        // A method inherits the @Fails of one that it overrides, which need have no mapping for Spring to keep it.
        ErrataHints.registerWithSupertypes(controller, hints);
        for (Method method : ReflectionUtils.getUniqueDeclaredMethods(controller)) {
            Set<Class<?>> returned = new HashSet<>();
            collect(ResolvableType.forMethodReturnType(method, controller), new HashSet<>(), returned);
            if (returned.removeIf(Result.class::isAssignableFrom)) {
                new BindingReflectionHintsRegistrar().registerReflectionHints(hints, returned.toArray(Type[]::new));
            }
        }
    }

    private static void collect(ResolvableType type, Set<Type> visited, Set<Class<?>> classes) {
        if (visited.add(type.getType())) {
            classes.add(type.toClass());
            for (ResolvableType argument : type.getGenerics()) {
                collect(argument, visited, classes);
            }
        }
    }
}
