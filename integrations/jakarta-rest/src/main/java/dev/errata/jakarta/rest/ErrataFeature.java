package dev.errata.jakarta.rest;

import static java.util.Objects.requireNonNull;

import dev.errata.http.ProblemResponder;
import jakarta.ws.rs.RuntimeType;
import jakarta.ws.rs.core.Feature;
import jakarta.ws.rs.core.FeatureContext;

/**
 * On a server, answers every failure with a problem, and writes a returned {@code Ok} as its value. On a client, makes
 * a 4xx or 5xx throw a {@code ResponseProcessingException} that holds the response, with the received error among its
 * causes.
 *
 * <pre>{@code
 * new ResourceConfig(Orders.class).register(new ErrataFeature());
 * ClientBuilder.newClient().register(new ErrataFeature());
 * }</pre>
 */
public final class ErrataFeature implements Feature {
    private final ProblemResponder responder;

    /** Makes the feature with a responder's default settings. */
    public ErrataFeature() {
        this(ProblemResponder.builder().build());
    }

    /** Makes the feature with the responder's mappers, customizers and translations. */
    public ErrataFeature(ProblemResponder responder) {
        this.responder = requireNonNull(responder, "there is no responder");
    }

    @Override
    public boolean configure(FeatureContext context) {
        if (context.getConfiguration().getRuntimeType() == RuntimeType.CLIENT) {
            // Response filters run from the highest number down, so the application's see the response first.
            context.register(new ReceivingFilter(), 0);
        } else {
            context.register(new FailureMapper.OfCarriers(), Integer.MAX_VALUE);
            context.register(new FailureMapper.OfOthers(), Integer.MAX_VALUE);
            context.register(new AnsweringFilter(responder), Integer.MAX_VALUE);
        }
        return true;
    }
}
