package dev.errata.internal.spring.client;

import dev.errata.Result;
import dev.errata.internal.client.ClientMethod;
import dev.errata.internal.spring.Settings;
import java.lang.reflect.Method;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.aopalliance.intercept.MethodInterceptor;
import org.aopalliance.intercept.MethodInvocation;
import org.jspecify.annotations.Nullable;
import org.springframework.core.ResolvableType;
import org.springframework.core.annotation.AnnotatedElementUtils;
import org.springframework.web.client.RestClientResponseException;
import org.springframework.web.service.annotation.HttpExchange;

/** Ends each call of an HTTP interface as its method says: with a {@code Result}, or with a listed error's exception. */
final class HttpInterfaceAdvice implements MethodInterceptor {
    private static final boolean WEB_CLIENT =
            Settings.has("org.springframework.web.reactive.function.client.WebClient");

    /** Set during a method that gives a {@code Result}. A client that is asked for one directly reads it as before. */
    private static final ThreadLocal<Boolean> WANTS_RESULT = new ThreadLocal<>();

    private final boolean typed;
    private final ReceivedCause cause;
    private final Map<Method, Exchange> exchanges = new ConcurrentHashMap<>();

    /** One method of the interface, which gives a result if it returns one, or a {@code Mono} of one. */
    record Exchange(ClientMethod method, boolean givesResult, ReceivedCause cause) {
        Throwable exceptionFor(Throwable thrown) {
            return method.exceptionFor(withCause(thrown));
        }

        Result<?> failureFor(Throwable thrown) {
            Result<?> failure = method.failureFor(withCause(thrown));
            // Spring names the type that it could not read.
            return !isErrorResponse(thrown) && thrown.toString().contains(Result.class.getName())
                    ? failure.wrap("this client cannot read a Result, so give its adapter to ResultAdapter.of")
                    : failure;
        }

        private Throwable withCause(Throwable thrown) {
            if (thrown instanceof RestClientResponseException response) {
                return cause.attachTo(response);
            }
            if (WEB_CLIENT) {
                WebClientErrors.attachTo(thrown, cause);
            }
            return thrown;
        }
    }

    HttpInterfaceAdvice(boolean typed, ReceivedCause cause) {
        this.typed = typed;
        this.cause = cause;
    }

    static boolean wantsResult() {
        return WANTS_RESULT.get() != null;
    }

    @Override
    public @Nullable Object invoke(MethodInvocation invocation) throws Throwable {
        Exchange exchange = exchanges.computeIfAbsent(invocation.getMethod(), this::exchangeOf);
        boolean outermost = exchange.givesResult() && !wantsResult();
        try {
            if (outermost) {
                WANTS_RESULT.set(true);
            }
            Object returned = invocation.proceed();
            if (returned == null && exchange.givesResult()) {
                return ResultBodies.ok(null);
            }
            return WEB_CLIENT ? ReactiveCalls.watch(returned, exchange) : returned;
        } catch (Exception e) {
            if (exchange.givesResult() && invocation.getMethod().getReturnType() == Result.class) {
                return exchange.failureFor(e);
            }
            throw exchange.exceptionFor(e);
        } finally {
            if (outermost) {
                WANTS_RESULT.remove();
            }
        }
    }

    /** A default method sends no request of its own, so it ends as it was written. */
    private Exchange exchangeOf(Method method) {
        boolean sends = AnnotatedElementUtils.hasAnnotation(method, HttpExchange.class);
        ResolvableType returned = ResolvableType.forMethodReturnType(method);
        boolean mono = returned.toClass().getName().equals("reactor.core.publisher.Mono");
        return new Exchange(
                new ClientMethod(method, sends && typed, HttpInterfaceAdvice::isErrorResponse),
                sends && (mono ? returned.getGeneric() : returned).toClass() == Result.class,
                cause);
    }

    private static boolean isErrorResponse(Throwable thrown) {
        return thrown instanceof RestClientResponseException || (WEB_CLIENT && WebClientErrors.isResponse(thrown));
    }
}
