package dev.errata.internal.quarkus;

import dev.errata.internal.edge.Chain;
import dev.errata.internal.edge.Decision;
import dev.errata.internal.edge.Decision.Refusal;
import dev.errata.internal.edge.Framework;
import io.quarkus.runtime.RuntimeValue;
import io.quarkus.runtime.annotations.Recorder;
import io.quarkus.security.AuthenticationException;
import io.vertx.core.Handler;
import io.vertx.ext.web.Router;
import io.vertx.ext.web.RoutingContext;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.RejectedExecutionException;

/** Answers what would reach Quarkus's own error pages: a fault, a failed route or login, and a path that nothing serves. */
@Recorder
public class RouteFailures {
    public Handler<RoutingContext> handler() {
        return context -> {
            Decision decision = context.failure() == null
                    ? new Refusal(context.statusCode(), Map.of())
                    : Setup.current().edge().policy().decide(new Chain(context.failure()), new RouteFacts(context));
            Exchange exchange = new Exchange(context);
            if (exchange.isOpen() && isOurs(decision, context)) {
                exchange.send(decision);
            } else {
                context.next();
            }
        };
    }

    public void answerUnmatched(RuntimeValue<Router> router) {
        router.getValue().errorHandler(404, context -> {
            Exchange exchange = new Exchange(context);
            if (exchange.isOpen()) {
                exchange.send(new Refusal(404, Map.of()));
            }
        });
    }

    /** Quarkus keeps a redirect, and the page that it shows a browser. */
    private static boolean isOurs(Decision decision, RoutingContext context) {
        boolean forBrowser =
                String.valueOf(context.request().getHeader("Accept")).contains("text/html");
        return !(decision instanceof Refusal refusal && !refusal.isError())
                && (!forBrowser || decision instanceof Decision.DeclaredError);
    }

    /** The status that Quarkus's last handler would send. */
    private record RouteFacts(RoutingContext context) implements Framework {
        @Override
        public Optional<Refusal> refusalOf(Chain failure) {
            int status = status();
            return status == 500 ? Optional.empty() : Optional.of(new Refusal(status, Map.of()));
        }

        private int status() {
            if (context.failure() instanceof AuthenticationException) {
                int challenged = context.response().getStatusCode();
                return challenged == 200 ? 401 : challenged;
            }
            return context.failure() instanceof RejectedExecutionException ? 503 : context.statusCode();
        }
    }
}
