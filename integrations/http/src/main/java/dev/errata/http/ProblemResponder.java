package dev.errata.http;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.errata.Err;
import dev.errata.Errors;
import dev.errata.Problem;
import dev.errata.internal.edge.BodyFormat;
import dev.errata.internal.edge.Chain;
import dev.errata.internal.edge.Decision;
import dev.errata.internal.edge.Edge;
import dev.errata.internal.edge.EdgeHolder;
import dev.errata.internal.edge.FailsCheck;
import dev.errata.internal.edge.Framework;
import dev.errata.internal.edge.Mappers;
import dev.errata.internal.edge.Policy;
import dev.errata.internal.edge.Renderer;
import dev.errata.internal.edge.ServerFaults;
import dev.errata.internal.edge.Translator;
import java.lang.System.Logger.Level;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/**
 * Turns failures into responses. It is immutable, and so can be shared. A 5xx gets an id as its {@code instance}, and
 * is logged once under that id.
 *
 * <pre>{@code
 * ProblemResponder responder = ProblemResponder.builder().bundle("messages").build();
 * ProblemResponse response = responder.respond(err, ProblemResponder.localeOf(acceptLanguage));
 * }</pre>
 */
public final class ProblemResponder extends EdgeHolder {
    private ProblemResponder(Edge edge) {
        super(edge);
    }

    /** Returns a builder whose settings are all optional. */
    public static Builder builder() {
        return new Builder();
    }

    /** Returns the language that an {@code Accept-Language} header prefers, or the root locale if it names none. */
    public static Locale localeOf(@Nullable String acceptLanguage) {
        try {
            return Locale.LanguageRange.parse(requireNonNullElse(acceptLanguage, "*")).stream()
                    .filter(range -> range.getWeight() > 0)
                    .findFirst()
                    .map(range -> Locale.forLanguageTag(range.getRange()))
                    .orElse(Locale.ROOT);
        } catch (RuntimeException malformed) {
            return Locale.ROOT;
        }
    }

    /** Returns the failure under the error that a mapper gives it, or as it is if it has a lead or none does. */
    public Err map(Err failure) {
        return requireNonNullElse(Edge.of(this).policy().mappers().map(failure), failure);
    }

    /** Returns the response to a failure, which is {@linkplain #map mapped} first. */
    public ProblemResponse respond(Err failure, ErrorRequest request) {
        Decision decision = Edge.of(this).policy().decide(new Chain(failure), Framework.NONE);
        return new ProblemResponse(Edge.of(this).renderer().render(decision, request, Map.of()));
    }

    /** As {@link #respond(Err, ErrorRequest)}. */
    public ProblemResponse respond(Throwable failure, ErrorRequest request) {
        return respond(Errors.from(failure), request);
    }

    /** As {@link #respond(Err, ErrorRequest)}, for a responder with no format that reads the request. */
    public ProblemResponse respond(Err failure, Locale locale) {
        return respond(failure, ErrorRequest.of(locale));
    }

    /** As {@link #respond(Err, Locale)}. */
    public ProblemResponse respond(Throwable failure, Locale locale) {
        return respond(Errors.from(failure), locale);
    }

    /**
     * Returns the response for a problem that is already decided, such as a framework's own 405.
     *
     * @param failure what is logged if the status is a 5xx, or null if there is only the problem
     * @param headers those that belong to the answer, such as {@code Allow}. They take the place of ours, except that {@code Vary} adds to it.
     */
    public ProblemResponse respond(Problem problem, @Nullable Err failure, Map<String, List<String>> headers) {
        return respond(problem, failure, headers, ErrorRequest.of(Locale.ROOT));
    }

    /** As {@link #respond(Problem, Err, Map)}, with the request for a format to read. */
    public ProblemResponse respond(
            Problem problem, @Nullable Err failure, Map<String, List<String>> headers, ErrorRequest request) {
        return new ProblemResponse(Edge.of(this).renderer().render(problem, failure, request, headers));
    }

    /** Returns what a client may see of a failure, in its language. */
    public Problem problemOf(Err failure, Locale locale) {
        return Edge.of(this).renderer().problemOf(failure, locale);
    }

    /** Collects a responder's settings. */
    public static final class Builder {
        private static final String LOGGER = "dev.errata.http";

        private final List<ErrorMapper> mappers = new ArrayList<>();
        private final List<ProblemCustomizer> customizers = new ArrayList<>();
        private String challenge = "Bearer";
        private @Nullable Translator translator;
        private @Nullable BodyFormat<?> format;
        private BiConsumer<String, Throwable> log =
                (message, thrown) -> System.getLogger(LOGGER).log(Level.ERROR, message, thrown);

        private Builder() {}

        /** Adds a mapper. The first that gives an error wins. */
        public Builder mapper(ErrorMapper mapper) {
            mappers.add(requireNonNull(mapper, "there is no mapper"));
            return this;
        }

        /** Adds a customizer. They run in the order in which they were added. */
        public Builder customizer(ProblemCustomizer customizer) {
            customizers.add(requireNonNull(customizer, "there is no customizer"));
            return this;
        }

        /**
         * Sets the {@code WWW-Authenticate} header of a 401, which is {@code Bearer} by default. An empty one sends none.
         *
         * @throws IllegalArgumentException if it is not printable ASCII
         */
        public Builder challenge(String challenge) {
            if (!challenge.chars().allMatch(c -> c >= ' ' && c <= '~')) {
                throw new IllegalArgumentException("a challenge is a header, and can hold only printable ASCII");
            }
            this.challenge = challenge.strip();
            return this;
        }

        /** Sets the function that gives the template for a key and a locale, as {@link Problem#of(Err, Function)} says. */
        public Builder translations(BiFunction<String, Locale, @Nullable String> translations) {
            translator = new Translator(requireNonNull(translations, "there are no translations"));
            return this;
        }

        /** Translates from the resource bundles of this name, which this thread's context class loader finds. */
        public Builder bundle(String baseName) {
            return translations(new Bundles(baseName, Thread.currentThread().getContextClassLoader())::template);
        }

        /** Sends the format's body in the place of each problem. If the writer throws, the problem is sent after all. */
        public <T> Builder format(ErrorFormat<T> format, ErrorFormat.Writer<? super T> writer) {
            this.format = new BodyFormat<>(
                    requireNonNull(format, "there is no format"), requireNonNull(writer, "there is no writer"));
            return this;
        }

        /** Sets where faults are logged. By default that is the {@link System.Logger} {@code dev.errata.http}. */
        public Builder log(BiConsumer<String, Throwable> log) {
            this.log = requireNonNull(log, "there is no log");
            return this;
        }

        /** Returns the responder. */
        public ProblemResponder build() {
            ServerFaults faults = new ServerFaults(log);
            FailsCheck lists =
                    new FailsCheck(false, text -> System.getLogger(LOGGER).log(Level.WARNING, text));
            return new ProblemResponder(new Edge(
                    new Policy(new Mappers(List.copyOf(mappers), faults), lists),
                    new Renderer(List.copyOf(customizers), challenge, translator, faults, format)));
        }
    }
}
