package dev.errata.internal.spring.answer;

import dev.errata.ErrException;
import dev.errata.internal.edge.Chain;
import java.lang.reflect.Method;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.springframework.beans.factory.ListableBeanFactory;
import org.springframework.core.annotation.AnnotatedElementUtils;
import org.springframework.stereotype.Controller;
import org.springframework.util.ClassUtils;
import org.springframework.util.ReflectionUtils;
import org.springframework.web.bind.annotation.ControllerAdvice;
import org.springframework.web.bind.annotation.ExceptionHandler;

/** What an application's {@code @ExceptionHandler} methods take. */
public final class HandlerMethods {
    private static final Set<Class<?>> BROAD = Set.of(Throwable.class, Exception.class, RuntimeException.class);

    private HandlerMethods() {}

    /** Whether the handler names the class of the carrier, or of an exception around it, and not just any exception. */
    public static boolean isMeantFor(Method handler, Chain thrown) {
        return typesOf(handler)
                .anyMatch(
                        type -> !BROAD.contains(type) && thrown.outer().stream().anyMatch(type::isInstance));
    }

    /** Warns of each class whose handlers could take a declared error, where we cannot choose the handler. */
    public static void warnOfBroadOnes(ListableBeanFactory beans, String reason) {
        Stream.of(ControllerAdvice.class, Controller.class)
                .flatMap(annotation -> Stream.of(beans.getBeanNamesForAnnotation(annotation)))
                .map(beans::getType)
                .filter(Objects::nonNull)
                .map(ClassUtils::getUserClass)
                .distinct()
                .filter(HandlerMethods::canTakeCarriersByAccident)
                .forEach(
                        type -> Answers.LOG.warn(
                                "The exception handlers of " + type.getName()
                                        + " can take a declared error, as any exception or by its cause, since "
                                        + reason
                                        + ". Add this to that class: @ExceptionHandler Err declared(ErrException e) { return e.err(); }"));
    }

    private static boolean canTakeCarriersByAccident(Class<?> bean) {
        List<Class<?>> types = Stream.of(ReflectionUtils.getUniqueDeclaredMethods(bean))
                .filter(method -> !method.getDeclaringClass().getName().startsWith("org.spring"))
                .flatMap(HandlerMethods::typesOf)
                .toList();
        return !types.contains(ErrException.class) && !types.stream().allMatch(ErrException.class::isAssignableFrom);
    }

    private static Stream<Class<?>> typesOf(Method method) {
        ExceptionHandler handler = AnnotatedElementUtils.findMergedAnnotation(method, ExceptionHandler.class);
        if (handler == null) {
            return Stream.of();
        }
        Class<?>[] types = handler.value().length > 0 ? handler.value() : method.getParameterTypes();
        return Stream.of(types).filter(Throwable.class::isAssignableFrom);
    }
}
