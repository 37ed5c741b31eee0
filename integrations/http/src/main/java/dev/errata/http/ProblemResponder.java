package dev.errata.http;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.errata.Err;
import dev.errata.Errors;
import dev.errata.Problem;
import dev.errata.internal.http.KeptHeaders;
import dev.errata.internal.http.ServerFaults;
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
public final class ProblemResponder {
    private final List<ErrorMapper> mappers;
    private final List<ProblemCustomizer> customizers;
    private final String challenge;
    private final @Nullable BiFunction<String, Locale, @Nullable String> translations;
    private final ServerFaults faults;

    private ProblemResponder(Builder builder) {
        mappers = List.copyOf(builder.mappers);
        customizers = List.copyOf(builder.customizers);
        challenge = builder.challenge;
        translations = builder.translations;
        faults = new ServerFaults(builder.log);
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
        if (mappers.isEmpty() || Errors.lead(failure).isPresent()) {
            return failure;
        }
        for (Throwable thrown : Errors.findAll(failure, Throwable.class)) {
            for (ErrorMapper mapper : mappers) {
                try {
                    Err mapped = mapper.map(thrown);
                    if (mapped != null) {
                        return mapped.causedBy(failure);
                    }
                } catch (RuntimeException | LinkageError | AssertionError broken) {
                    faults.log("An ErrorMapper failed, and was passed over", broken);
                }
            }
        }
        return failure;
    }

    /** Returns the response to a failure, which is {@linkplain #map mapped} first. */
    public ProblemResponse respond(Err failure, Locale locale) {
        Err mapped = map(failure);
        return respond(problemOf(mapped, locale), mapped, Map.of());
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
        Problem answer = faults.record(problem, failure);
        Map<String, List<String>> all = headersOf(answer);
        all = KeptHeaders.merge(all, Headers.copyOf(headers));
        for (ProblemCustomizer customizer : customizers) {
            try {
                Map<String, List<String>> changed = Headers.copyOf(all);
                Problem customized = requireNonNull(customizer.customize(answer, changed), "it returned null");
                all = Headers.copyOf(changed);
                answer = customized;
            } catch (RuntimeException | LinkageError | AssertionError broken) {
                faults.log("A ProblemCustomizer failed, and was passed over", broken);
            }
        }
        // A customizer may have given the problem another status or a delay.
        headersOf(answer).forEach(all::putIfAbsent);
        return new ProblemResponse(answer, all);
    }

    /** Returns what a client may see of a failure, in its language. */
    public Problem problemOf(Err failure, Locale locale) {
        BiFunction<String, Locale, @Nullable String> source = translations;
        return source == null ? Problem.of(failure) : Problem.of(failure, key -> source.apply(key, locale));
    }

    private Map<String, List<String>> headersOf(Problem problem) {
        Map<String, List<String>> headers = Headers.copyOf(Map.of("Content-Type", List.of("application/problem+json")));
        problem.retryAfter()
                .ifPresent(delay -> headers.put(RetryAfterHeader.NAME, List.of(RetryAfterHeader.write(delay))));
        if (problem.status() == 401 && !challenge.isEmpty()) {
            headers.put("WWW-Authenticate", List.of(challenge));
        }
        if (translations != null && problem.code() != null) {
            headers.put("Vary", List.of("Accept-Language"));
        }
        return headers;
    }

    /** Collects a responder's settings. */
    public static final class Builder {
        private final List<ErrorMapper> mappers = new ArrayList<>();
        private final List<ProblemCustomizer> customizers = new ArrayList<>();
        private String challenge = "Bearer";
        private @Nullable BiFunction<String, Locale, @Nullable String> translations;
        private BiConsumer<String, Throwable> log =
                (message, thrown) -> System.getLogger("dev.errata.http").log(Level.ERROR, message, thrown);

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
            this.translations = requireNonNull(translations, "there are no translations");
            return this;
        }

        /** Translates from the resource bundles of this name, which this thread's context class loader finds. */
        public Builder bundle(String baseName) {
            return translations(new Bundles(baseName, Thread.currentThread().getContextClassLoader())::template);
        }

        /** Sets where faults are logged. By default that is the {@link System.Logger} {@code dev.errata.http}. */
        public Builder log(BiConsumer<String, Throwable> log) {
            this.log = requireNonNull(log, "there is no log");
            return this;
        }

        /** Returns the responder. */
        public ProblemResponder build() {
            return new ProblemResponder(this);
        }
    }
}
