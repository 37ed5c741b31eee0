package dev.errata.internal.edge;

import dev.errata.Err;
import dev.errata.Problem;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/** Puts a problem's detail and hint into the client's language, from templates that go by key and locale. */
public record Translator(BiFunction<String, Locale, @Nullable String> templates) {
    /** The tag for "no language", whose templates are those that any unknown language falls back to. */
    private static final Locale NO_LANGUAGE = Locale.forLanguageTag("zxx");

    Problem problemOf(Err failure, Locale locale) {
        return Problem.of(failure, key -> templates.apply(key, locale));
    }

    /** Returns the language of a problem that was translated, or none if any other client would get the same text. */
    Optional<String> languageOf(Problem problem, Err failure, Locale locale) {
        // Bundles may fall back to the server's language, whose own readers are therefore told from the root's.
        Locale other = locale.getLanguage().equals(Locale.getDefault().getLanguage()) ? Locale.ROOT : NO_LANGUAGE;
        if (locale.getLanguage().isEmpty() || !hasTemplate(problem, locale) || isSameIn(other, problem, failure)) {
            return Optional.empty();
        }
        Locale general = Locale.forLanguageTag(locale.getLanguage());
        return Optional.of((isSameIn(general, problem, failure) ? general : locale.stripExtensions()).toLanguageTag());
    }

    /** Most applications translate nothing, and then need not pay for a second problem. */
    private boolean hasTemplate(Problem problem, Locale locale) {
        try {
            String key = problem.domain() + "." + problem.code();
            return templates.apply(key, locale) != null
                    || (problem.hint() != null && templates.apply(key + ".hint", locale) != null);
        } catch (RuntimeException unreadable) {
            return false;
        }
    }

    private boolean isSameIn(Locale locale, Problem problem, Err failure) {
        Problem other = problemOf(failure, locale);
        return Objects.equals(problem.detail(), other.detail()) && Objects.equals(problem.hint(), other.hint());
    }
}
