package dev.errata.internal.quarkus;

import static io.quarkus.vertx.http.runtime.security.HttpSecurityUtils.getAuthenticationFailureFromEvent;
import static java.lang.annotation.RetentionPolicy.RUNTIME;

import dev.errata.internal.edge.Decision.Refusal;
import io.smallrye.mutiny.Uni;
import io.vertx.ext.web.RoutingContext;
import jakarta.annotation.Priority;
import jakarta.interceptor.AroundInvoke;
import jakarta.interceptor.Interceptor;
import jakarta.interceptor.InterceptorBinding;
import jakarta.interceptor.InvocationContext;
import java.lang.annotation.Retention;
import java.util.Map;

/**
 * Gives a body to the 401 for a request that has no credentials, on a path that needs them. Quarkus ends that response
 * as soon as it has set the challenge, and calls no handler or mapper.
 */
@Interceptor
@ChallengeInterceptor.Binding
@Priority(Interceptor.Priority.LIBRARY_BEFORE)
public final class ChallengeInterceptor {
    /** The build puts this on the method with which Quarkus sets a challenge. */
    @InterceptorBinding
    @Retention(RUNTIME)
    public @interface Binding {}

    /** A request that has failed, as by a wrong password, is left for the application's mappers and handlers. */
    @AroundInvoke
    Object around(InvocationContext call) throws Exception {
        RoutingContext context = (RoutingContext) call.getParameters()[0];
        return ((Uni<?>) call.proceed()).invoke(() -> {
            boolean failed = context.failed() || getAuthenticationFailureFromEvent(context) != null;
            Exchange exchange = new Exchange(context);
            if (!failed && exchange.isOpen() && context.response().getStatusCode() == 401) {
                exchange.send(new Refusal(401, Map.of()));
            }
        });
    }
}
