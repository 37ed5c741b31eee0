package dev.errata.jakarta.rest;

import dev.errata.internal.input.AnnotatedNaming;
import dev.errata.internal.input.Arguments;
import dev.errata.internal.input.Naming;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.CookieParam;
import jakarta.ws.rs.FormParam;
import jakarta.ws.rs.HeaderParam;
import jakarta.ws.rs.HttpMethod;
import jakarta.ws.rs.MatrixParam;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.QueryParam;
import java.lang.annotation.Annotation;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/** What the annotations of Jakarta REST say that the client calls an argument. */
record ResourceMethods(Naming json) implements Arguments {
    @Override
    public String nameOf(Method method, int position) {
        boolean isResource = declarationsOf(method)
                .flatMap(declared -> Stream.of(declared.getAnnotations()))
                .anyMatch(annotation -> annotation.annotationType().isAnnotationPresent(HttpMethod.class));
        return declarationsOf(method)
                .flatMap(declared -> nameOn(declared.getParameters()[position]).stream())
                .findFirst()
                .orElse(isResource ? "" : method.getParameters()[position].getName());
    }

    @Override
    public Naming namingIn(Method method, int position) {
        return naming();
    }

    Naming naming() {
        return new AnnotatedNaming(ResourceMethods::nameOn, json);
    }

    /** Returns the method and those that it overrides, from which it inherits its annotations. */
    static Stream<Method> declarationsOf(Method method) {
        return typesOf(method.getDeclaringClass())
                .flatMap(type -> Stream.of(type.getDeclaredMethods()))
                .filter(other -> other.getName().equals(method.getName())
                        && Arrays.equals(other.getParameterTypes(), method.getParameterTypes()));
    }

    static Stream<Class<?>> typesOf(Class<?> type) {
        Stream<Class<?>> parents =
                Stream.concat(Stream.ofNullable(type.getSuperclass()), Stream.of(type.getInterfaces()));
        return Stream.concat(Stream.of(type), parents.flatMap(ResourceMethods::typesOf));
    }

    private static Optional<String> nameOn(AnnotatedElement element) {
        return Stream.of(
                        stated(element, QueryParam.class, QueryParam::value),
                        stated(element, PathParam.class, PathParam::value),
                        stated(element, MatrixParam.class, MatrixParam::value),
                        stated(element, HeaderParam.class, HeaderParam::value),
                        stated(element, CookieParam.class, CookieParam::value),
                        stated(element, FormParam.class, FormParam::value),
                        stated(element, BeanParam.class, bean -> ""))
                .flatMap(Optional::stream)
                .findFirst();
    }

    private static <A extends Annotation> Optional<String> stated(
            AnnotatedElement element, Class<A> type, Function<A, String> name) {
        return Optional.ofNullable(element.getAnnotation(type)).map(name);
    }
}
