package dev.errata.internal.quarkus;

import dev.errata.http.ErrorFormat;
import dev.errata.http.ErrorMapper;
import dev.errata.http.ProblemCustomizer;
import dev.errata.http.ProblemResponder;
import dev.errata.internal.edge.BodyFormat;
import dev.errata.internal.edge.Edge;
import dev.errata.internal.edge.FailsCheck;
import dev.errata.internal.input.JsonInput;
import io.quarkus.arc.All;
import io.quarkus.arc.Arc;
import io.quarkus.arc.ClientProxy;
import io.quarkus.arc.DefaultBean;
import io.quarkus.runtime.Startup;
import jakarta.enterprise.inject.Instance;
import jakarta.enterprise.inject.Produces;
import jakarta.inject.Singleton;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.MultivaluedHashMap;
import jakarta.ws.rs.ext.MessageBodyWriter;
import jakarta.ws.rs.ext.Providers;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.lang.annotation.Annotation;
import java.util.List;
import java.util.Optional;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.jboss.logging.Logger;

/** The edge that the application's beans and settings make. */
@Startup
@Singleton
public final class Setup {
    private static final Logger LOG = Logger.getLogger("dev.errata.quarkus");

    private final Edge edge;
    private final JsonInput json =
            new JsonInput(type -> Arc.container().instance(type).get());

    Setup(
            ProblemResponder responder,
            Instance<ErrorFormat<?>> formats,
            Providers providers,
            @ConfigProperty(name = "errata.fails.strict", defaultValue = "false") boolean strict) {
        Edge checked = Edge.of(ClientProxy.unwrap(responder)).checking(new FailsCheck(strict, LOG::warn));
        edge = formats.isUnsatisfied()
                ? checked
                : checked.formatting(writtenBy(providers, ClientProxy.unwrap(formats.get())));
    }

    /** Quarkus makes our handlers before it has read the settings, so they look this up when they need it. */
    static Setup current() {
        return Arc.container().instance(Setup.class).get();
    }

    Edge edge() {
        return edge;
    }

    JsonInput json() {
        return json;
    }

    @Produces
    @Singleton
    @DefaultBean
    static ProblemResponder responder(
            @All List<ErrorMapper> mappers,
            @All List<ProblemCustomizer> customizers,
            @ConfigProperty(name = "errata.web.challenge", defaultValue = "Bearer") Optional<String> challenge,
            @ConfigProperty(name = "errata.web.bundle") Optional<String> bundle) {
        ProblemResponder.Builder responder = ProblemResponder.builder().log(LOG::error);
        responder.challenge(challenge.orElse(""));
        bundle.ifPresent(responder::bundle);
        mappers.forEach(responder::mapper);
        customizers.forEach(responder::customizer);
        return responder.build();
    }

    private static <T> BodyFormat<T> writtenBy(Providers providers, ErrorFormat<T> format) {
        Class<T> type = format.type();
        MediaType media = MediaType.valueOf(format.mediaType());
        Annotation[] none = {};
        return new BodyFormat<>(format, body -> {
            MessageBodyWriter<T> writer = Optional.ofNullable(providers.getMessageBodyWriter(type, type, none, media))
                    .orElseThrow(() -> new IOException("no extension writes " + type.getName() + " as " + media));
            ByteArrayOutputStream written = new ByteArrayOutputStream();
            writer.writeTo(body, type, type, none, media, new MultivaluedHashMap<>(), written);
            return written.toByteArray();
        });
    }
}
