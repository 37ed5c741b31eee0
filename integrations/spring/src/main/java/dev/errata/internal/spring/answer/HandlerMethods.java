package dev.errata.internal.spring.answer;

import dev.errata.ErrException;
import dev.errata.internal.edge.Adoptions;
import dev.errata.internal.edge.Chain;
import java.lang.reflect.Method;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.springframework.context.ApplicationContext;
import org.springframework.core.annotation.AnnotatedElementUtils;
import org.springframework.stereotype.Controller;
import org.springframework.util.ClassUtils;
import org.springframework.util.ReflectionUtils;
import org.springframework.web.bind.annotation.ControllerAdvice;
import org.springframework.web.bind.annotation.ExceptionHandler;

/** What an application's {@code @ExceptionHandler} methods take. */
public final class HandlerMethods {
    private HandlerMethods() {}

    /** Whether the handler names the class of one of the failure's exceptions, and not just any exception. */
    public static boolean isMeantFor(Method handler, Chain thrown) {
        return typesOf(handler).anyMatch(thrown::isMeantBy);
    }

    /** Whether it says that it throws the exception that it is given, as the remedy for adopted ones does. */
    public static boolean passesOn(Method handler) {
        return Stream.of(handler.getExceptionTypes()).anyMatch(Adoptions::isCatchAll);
    }

    /** Warns of each class whose handlers could take a declared error, where we cannot choose the handler. */
    public static void warnOfBroadOnes(ApplicationContext beans, boolean allProblems, String reason) {
        boolean adopts = Adoptions.existIn(beans.getClassLoader());
        if (!allProblems && !adopts) {
            return;
        }
        Stream.of(ControllerAdvice.class, Controller.class)
                .flatMap(annotation -> Stream.of(beans.getBeanNamesForAnnotation(annotation)))
                .map(beans::getType)
                .filter(Objects::nonNull)
                .map(ClassUtils::getUserClass)
                .distinct()
                .forEach(type -> {
                    if (allProblems && canTakeCarriersByAccident(type)) {
                        Answers.LOG.warn(
                                "The exception handlers of " + type.getName()
                                        + " can take a declared error, as any exception or by its cause, since "
                                        + reason
                                        + ". Add this to that class: @ExceptionHandler Err declared(ErrException e) { return e.err(); }");
                    }
                    methodsOf(type)
                            .filter(method -> adopts
                                    && !passesOn(method)
                                    && typesOf(method).anyMatch(Adoptions::isCatchAll))
                            .forEach(
                                    method -> Answers.LOG.warn(
                                            type.getName() + "." + method.getName()
                                                    + " takes adopted exceptions with all others, since " + reason
                                                    + ". Declare it with \"throws Exception\", and begin it with: if (Errors.lead(e).isPresent()) throw e;"));
                });
    }

    private static boolean canTakeCarriersByAccident(Class<?> bean) {
        List<Class<?>> types = methodsOf(bean).flatMap(HandlerMethods::typesOf).toList();
        return !types.contains(ErrException.class) && !types.stream().allMatch(ErrException.class::isAssignableFrom);
    }

    private static Stream<Method> methodsOf(Class<?> bean) {
        return Stream.of(ReflectionUtils.getUniqueDeclaredMethods(bean))
                .filter(method -> !method.getDeclaringClass().getName().startsWith("org.spring"));
    }

    /** Returns the classes of exception that a method handles. */
    public static Stream<Class<?>> typesOf(Method method) {
        ExceptionHandler handler = AnnotatedElementUtils.findMergedAnnotation(method, ExceptionHandler.class);
        if (handler == null) {
            return Stream.of();
        }
        Class<?>[] types = handler.value().length > 0 ? handler.value() : method.getParameterTypes();
        return Stream.of(types).filter(Throwable.class::isAssignableFrom);
    }
}
