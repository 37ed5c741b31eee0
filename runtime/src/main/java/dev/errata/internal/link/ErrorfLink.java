package dev.errata.internal.link;

import dev.errata.Err;
import dev.errata.internal.model.CallSite;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The result of {@code Errors.errorf}. Wrapped errors are not copied into its text, so nesting takes linear space. */
public final class ErrorfLink extends OwnLink {
    /** The place of a cause that was given a width or a precision, and so had to be copied into the text. */
    public static final int COPIED = -1;

    /** An error given to a {@code %w}, and the place in the text at which its full message belongs. */
    public record Cause(Err error, int place) {}

    private final String text;
    private final List<Cause> causes;
    private final @Nullable String callSite = CallSite.ifTracing();

    public ErrorfLink(String text, List<Cause> causes) {
        this.text = text;
        this.causes = causes;
    }

    public String text() {
        return text;
    }

    /** Returns the cause of the usual format, which ends in its only {@code %w}, and null for any other. */
    public @Nullable Err causeAtEnd() {
        return causes.size() == 1 && causes.get(0).place() == text.length()
                ? causes.get(0).error()
                : null;
    }

    /** Returns what is printed: a text, and then a cause and a text in turn. */
    public List<Err> parts() {
        List<Err> parts = new ArrayList<>();
        int start = 0;
        for (Cause cause : causes) {
            if (cause.place() != COPIED) {
                int end = Math.min(cause.place(), text.length());
                parts.add(new Wrap(text.substring(start, end), null));
                parts.add(cause.error());
                start = end;
            }
        }
        parts.add(new Wrap(text.substring(start), null));
        return parts;
    }

    @Override
    public String ownMessage() {
        return fullMessage();
    }

    @Override
    public List<Err> causes() {
        return causes.size() == 1
                ? List.of(causes.get(0).error())
                : causes.stream().map(Cause::error).toList();
    }

    @Override
    public @Nullable Err silentCause() {
        return text.isEmpty() ? causeAtEnd() : null;
    }

    @Override
    public @Nullable String callSite() {
        return callSite;
    }
}
