package dev.errata.internal.spring.openapi;

import java.lang.annotation.Annotation;
import java.lang.reflect.AnnotatedParameterizedType;
import java.lang.reflect.AnnotatedType;
import java.util.Set;
import java.util.stream.Stream;
import org.springframework.core.annotation.MergedAnnotations;
import org.springframework.web.method.HandlerMethod;

/** Tells whether an endpoint validates its input. It goes by names, since Bean Validation is optional. */
final class ValidatedInput {
    private static final Set<String> MARKS = Set.of(
            "jakarta.validation.Valid",
            "jakarta.validation.Constraint",
            "org.springframework.validation.annotation.Validated");

    private ValidatedInput() {}

    static boolean isTakenBy(HandlerMethod endpoint) {
        return Stream.concat(
                        Stream.of(endpoint.getMethodParameters())
                                .flatMap(parameter -> Stream.of(parameter.getParameterAnnotations())),
                        Stream.of(endpoint.getMethod().getAnnotatedParameterTypes())
                                .flatMap(ValidatedInput::annotationsIn))
                .anyMatch(annotation -> MARKS.stream().anyMatch(MergedAnnotations.from(annotation)::isPresent));
    }

    private static Stream<Annotation> annotationsIn(AnnotatedType type) {
        AnnotatedType[] arguments = type instanceof AnnotatedParameterizedType generic
                ? generic.getAnnotatedActualTypeArguments()
                : new AnnotatedType[0];
        return Stream.concat(
                Stream.of(type.getAnnotations()), Stream.of(arguments).flatMap(ValidatedInput::annotationsIn));
    }
}
