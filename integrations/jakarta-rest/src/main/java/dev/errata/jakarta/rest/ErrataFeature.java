package dev.errata.jakarta.rest;

import static java.util.Objects.requireNonNull;

import dev.errata.http.ErrorFormat;
import dev.errata.http.ProblemResponder;
import dev.errata.internal.edge.Adoptions;
import dev.errata.internal.edge.BodyFormat;
import dev.errata.internal.edge.Edge;
import dev.errata.internal.edge.FailsCheck;
import jakarta.ws.rs.RuntimeType;
import jakarta.ws.rs.core.Configuration;
import jakarta.ws.rs.core.Feature;
import jakarta.ws.rs.core.FeatureContext;
import java.lang.System.Logger.Level;
import org.jspecify.annotations.Nullable;

/**
 * On a server, answers every failure with a problem, and writes a returned {@code Ok} as its value. On a client, makes
 * a 4xx or 5xx throw a {@code ResponseProcessingException} that holds the response, with the received error among its
 * causes. The configuration property {@code errata.fails.strict} makes an error outside a method's {@code @Fails} a 500.
 *
 * <pre>{@code
 * new ResourceConfig(Orders.class).register(new ErrataFeature());
 * ClientBuilder.newClient().register(new ErrataFeature());
 * }</pre>
 */
public final class ErrataFeature implements Feature {
    private final ProblemResponder responder;
    private final @Nullable ErrorFormat<?> format;

    /** Makes the feature with a responder's default settings. */
    public ErrataFeature() {
        this(ProblemResponder.builder().build());
    }

    /** Makes the feature with the responder's mappers, customizers and translations. */
    public ErrataFeature(ProblemResponder responder) {
        this(requireNonNull(responder, "there is no responder"), null);
    }

    private ErrataFeature(ProblemResponder responder, @Nullable ErrorFormat<?> format) {
        this.responder = responder;
        BodyFormat<?> own = Edge.of(responder).renderer().format();
        this.format = own == null ? format : own.format();
    }

    /**
     * Returns this feature with a format. A server writes its bodies with the application's {@code MessageBodyWriter},
     * and a client uses its reader. A format that the responder has comes first.
     */
    public ErrataFeature withFormat(ErrorFormat<?> format) {
        return new ErrataFeature(responder, requireNonNull(format, "there is no format"));
    }

    @Override
    public boolean configure(FeatureContext context) {
        if (context.getConfiguration().getRuntimeType() == RuntimeType.CLIENT) {
            // Response filters run from the highest number down, so the application's see the response first.
            context.register(new ReceivingFilter(format), 0);
        } else {
            configureServer(context, context.getConfiguration());
        }
        return true;
    }

    private void configureServer(FeatureContext context, Configuration configuration) {
        FailsCheck lists = new FailsCheck(isOn(configuration, "errata.fails.strict"), ErrataFeature::warn);
        context.register(new FailureMapper.OfCarriers(), Integer.MAX_VALUE);
        context.register(new FailureMapper.OfOthers(), Integer.MAX_VALUE);
        context.register(new BodyFailure(), Integer.MAX_VALUE);
        context.register(
                new AnsweringFilter(Edge.of(responder).checking(lists), format, configuration), Integer.MAX_VALUE);
        context.register(new AnsweringFilter.Last(), 1);
        if (RestFramework.JERSEY_VALIDATES && !answersViolationsItself(configuration)) {
            context.register(new FailureMapper.OfViolations());
        }
        if (Adoptions.existIn(Thread.currentThread().getContextClassLoader())) {
            keepAdoptedFromCatchAlls(context, configuration);
        }
    }

    private static void keepAdoptedFromCatchAlls(FeatureContext context, Configuration configuration) {
        if (context.getClass().getName().startsWith("org.glassfish.jersey.")) {
            AdoptedMapper.registerAll(context);
        } else if (OwnMappers.hasCatchAll(configuration)) {
            warn(
                    "A mapper for any exception takes adopted ones too, since only Jersey lets Errata come first. Begin it"
                            + " with: if (Errors.lead(e).isPresent()) return Response.serverError().entity(Errors.from(e)).build();");
        }
    }

    private static void warn(String text) {
        System.getLogger("dev.errata.http").log(Level.WARNING, text);
    }

    /** No priority lies between that of Jersey's mapper and the application's, so ours must stay out of the way. */
    private static boolean answersViolationsItself(Configuration configuration) {
        return isOn(configuration, "jersey.config.beanValidation.enableOutputValidationErrorEntity.server")
                || OwnMappers.exceptionsIn(configuration)
                        .anyMatch(named -> named.getName().equals("jakarta.validation.ValidationException"));
    }

    private static boolean isOn(Configuration configuration, String property) {
        return Boolean.parseBoolean(
                String.valueOf(configuration.getProperty(property)).strip());
    }
}
