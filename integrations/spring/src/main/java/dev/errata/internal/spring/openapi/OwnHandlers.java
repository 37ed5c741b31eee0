package dev.errata.internal.spring.openapi;

import dev.errata.ErrException;
import dev.errata.Problem;
import dev.errata.internal.edge.Adoptions;
import dev.errata.internal.openapi.CataloguedError;
import dev.errata.internal.spring.answer.HandlerMethods;
import dev.errata.spring.ProblemEntities;
import java.lang.reflect.Method;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.springframework.context.ApplicationContext;
import org.springframework.core.annotation.AnnotatedElementUtils;
import org.springframework.http.converter.HttpMessageNotReadableException;
import org.springframework.util.ClassUtils;
import org.springframework.util.ReflectionUtils;
import org.springframework.web.bind.MethodArgumentNotValidException;
import org.springframework.web.bind.annotation.ExceptionHandler;
import org.springframework.web.context.WebApplicationContext;
import org.springframework.web.method.ControllerAdviceBean;
import org.springframework.web.method.annotation.ExceptionHandlerMethodResolver;
import org.springframework.web.method.annotation.HandlerMethodValidationException;
import org.springframework.web.server.ServerWebInputException;

/** Tells which of a controller's exceptions the team's handlers answer with a body of their own. */
final class OwnHandlers {
    private final Class<?> controller;
    private final List<Owner> owners;
    private final boolean mvc;
    private final boolean allProblems;

    /** A controller or an advice. */
    private record Owner(Class<?> type, ExceptionHandlerMethodResolver handlers) {
        /** Spring refuses a controller's ambiguous handlers only when a request fails, and the document must not fail. */
        static Stream<Owner> of(Class<?> type) {
            try {
                return Stream.of(new Owner(type, new ExceptionHandlerMethodResolver(type)));
            } catch (IllegalStateException ambiguous) {
                return Stream.empty();
            }
        }
    }

    private record Handler(Class<?> owner, Method method, ExceptionHandler annotation) {
        boolean namesCarrier(Class<?> carrier) {
            return HandlerMethods.typesOf(method)
                    .anyMatch(type -> ErrException.class.isAssignableFrom(type) && type.isAssignableFrom(carrier));
        }

        boolean singlesOut(Class<?> adopted) {
            return HandlerMethods.typesOf(method).anyMatch(type -> Adoptions.singlesOut(type, adopted));
        }

        /** It does not if it can hand the failure back to Errata, or leaves some media types to it. */
        boolean hasOwnBody() {
            ReturnType returned = ReturnType.of(method, owner);
            boolean asksForProblem = returned.body().isTypeOrSuperTypeOf(byte[].class)
                    && ReflectionUtils.findField(owner, null, ProblemEntities.class) != null;
            return !returned.isOutcome()
                    && !returned.body().hasRawClass(Problem.class)
                    && !asksForProblem
                    && annotation.produces().length == 0;
        }
    }

    OwnHandlers(Class<?> controller, ApplicationContext context, boolean allProblems) {
        this.controller = controller;
        this.mvc = context instanceof WebApplicationContext;
        this.allProblems = allProblems;
        // Spring Boot's own advice for problem details gives way to Errata.
        Stream<Class<?>> advising = ControllerAdviceBean.findAnnotatedBeans(context).stream()
                .filter(bean -> bean.isApplicableToBeanType(controller))
                .<Class<?>>flatMap(bean -> Stream.ofNullable(bean.getBeanType()))
                .filter(type -> !type.getName().startsWith("org.springframework.boot."));
        this.owners = Stream.concat(Stream.of(controller), advising)
                .flatMap(Owner::of)
                .toList();
    }

    /** Whether they take the error when it is thrown: as each class that it adopts, or else as its carrier. */
    boolean take(CataloguedError error) {
        if (!error.adopts().isEmpty()) {
            return error.adopts().stream()
                    .allMatch(name -> load(name).filter(this::takeAdopted).isPresent());
        }
        Class<? extends Throwable> carrier = load(error.exceptionClass()).orElse(ErrException.class);
        return handlersOf(carrier)
                .filter(handler -> !(mvc && allProblems) || handler.namesCarrier(carrier))
                .findFirst()
                .filter(Handler::hasOwnBody)
                .isPresent();
    }

    private boolean takeAdopted(Class<? extends Throwable> adopted) {
        return handlersOf(adopted)
                .filter(handler -> !mvc || handler.singlesOut(adopted))
                .findFirst()
                .filter(handler -> handler.singlesOut(adopted) || !HandlerMethods.passesOn(handler.method()))
                .filter(Handler::hasOwnBody)
                .isPresent();
    }

    private Optional<Class<? extends Throwable>> load(String exception) {
        return ClassUtils.isPresent(exception, controller.getClassLoader())
                ? Optional.of(ClassUtils.resolveClassName(exception, controller.getClassLoader())
                        .asSubclass(Throwable.class))
                : Optional.empty();
    }

    /** Whether they take bad input, both what breaks a constraint and what cannot be read. */
    boolean takeBadInput() {
        Stream<Class<? extends Throwable>> refusals = mvc
                ? Stream.of(MethodArgumentNotValidException.class, HttpMessageNotReadableException.class)
                : Stream.of(ServerWebInputException.class);
        return Stream.concat(refusals, Stream.of(HandlerMethodValidationException.class))
                .allMatch(refusal -> handlersOf(refusal)
                        .findFirst()
                        .filter(Handler::hasOwnBody)
                        .isPresent());
    }

    /** Returns each owner's best handler, in the order in which Spring asks the owners. */
    private Stream<Handler> handlersOf(Class<? extends Throwable> exception) {
        return owners.stream()
                .flatMap(owner -> Optional.ofNullable(owner.handlers().resolveMethodByExceptionType(exception))
                        .flatMap(method -> Optional.ofNullable(
                                        AnnotatedElementUtils.findMergedAnnotation(method, ExceptionHandler.class))
                                .map(annotation -> new Handler(owner.type(), method, annotation)))
                        .stream());
    }
}
