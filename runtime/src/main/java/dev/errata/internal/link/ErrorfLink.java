package dev.errata.internal.link;

import dev.errata.Err;
import dev.errata.internal.model.CallSite;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The result of {@code Errors.errorf}. Wrapped errors are not copied into its text, so nesting takes linear space. */
public final class ErrorfLink extends OwnLink {
    private final List<String> texts;
    private final List<Err> placed;
    private final List<Err> causes;
    private final @Nullable String callSite = CallSite.ifTracing();

    /**
     * Makes the link.
     *
     * @param texts those before, between and after the placed errors
     * @param placed the causes that stand for their full messages, which are all but those given a width or a precision
     */
    public ErrorfLink(List<String> texts, List<Err> placed, List<Err> causes) {
        this.texts = texts;
        this.placed = placed;
        this.causes = causes;
    }

    public List<String> texts() {
        return texts;
    }

    public List<Err> placed() {
        return placed;
    }

    @Override
    public String ownMessage() {
        return fullMessage();
    }

    @Override
    public List<Err> causes() {
        return List.copyOf(causes);
    }

    @Override
    public @Nullable Err silentCause() {
        return causes.size() == 1 && texts.equals(List.of("", "")) ? causes.get(0) : null;
    }

    @Override
    public @Nullable String callSite() {
        return callSite;
    }
}
