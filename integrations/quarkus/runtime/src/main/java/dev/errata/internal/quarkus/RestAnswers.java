package dev.errata.internal.quarkus;

import dev.errata.Problem;
import dev.errata.http.ErrorRequest;
import dev.errata.internal.edge.Answer;
import dev.errata.internal.edge.Chain;
import dev.errata.internal.edge.Decision;
import dev.errata.internal.edge.Edge;
import dev.errata.internal.edge.KeptHeaders;
import dev.errata.internal.edge.Outcomes;
import io.vertx.ext.web.RoutingContext;
import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.Map;
import org.jboss.resteasy.reactive.server.core.ResteasyReactiveRequestContext;
import org.jspecify.annotations.Nullable;

/** Makes an answer the response of a request in Quarkus REST, where the application's filters then see it. */
record RestAnswers(Edge edge, ResteasyReactiveRequestContext request) {
    static RestAnswers to(ResteasyReactiveRequestContext request) {
        return new RestAnswers(Setup.current().edge(), request);
    }

    /** Returns those of a response's headers that also suit a problem. */
    static Map<String, List<String>> headersOf(Response response) {
        return KeptHeaders.of(response.getStringHeaders(), !Outcomes.isError(response.getStatus()));
    }

    Decision decide(Chain failure, @Nullable Response mapped) {
        return edge.policy().decide(failure, new RestFacts(request, mapped));
    }

    void send(Decision decision, Map<String, List<String>> given) {
        if (decision instanceof Decision.Refusal redirect && !redirect.isError()) {
            respond(Response.status(redirect.status()), redirect.headers());
        } else {
            send(edge.renderer().render(decision, errorRequest(), given));
        }
    }

    void send(Problem problem, Map<String, List<String>> given) {
        send(edge.renderer().render(problem, null, errorRequest(), given));
    }

    private void send(Answer answer) {
        respond(
                Response.status(answer.status()).entity(answer.body()),
                exchange().makeWayFor(answer));
    }

    private void respond(Response.ResponseBuilder response, Map<String, List<String>> headers) {
        headers.forEach((name, values) -> values.forEach(value -> response.header(name, value)));
        request.resetBuildTimeSerialization();
        request.setGenericReturnType(byte[].class);
        request.setResult(response.build());
    }

    private ErrorRequest errorRequest() {
        return exchange().request();
    }

    private Exchange exchange() {
        return new Exchange(request.unwrap(RoutingContext.class));
    }
}
