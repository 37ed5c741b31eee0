package dev.errata.internal.link;

import dev.errata.Err;
import dev.errata.Errors;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The result of {@link Errors#errorf}. Wrapped errors are not copied into its text, so nesting takes linear space. */
public class Interpolated extends OwnLink {
    /** The parts of the text: literals, and errors that stand for their full messages. */
    private final List<Err> parts;

    private final List<Err> causes;

    Interpolated(List<Err> parts, List<Err> causes) {
        this.parts = List.copyOf(parts);
        this.causes = List.copyOf(causes);
    }

    public static Interpolated of(List<Err> parts, List<Err> causes) {
        return CallSite.TRACING ? Traced.interpolated(parts, causes) : new Interpolated(parts, causes);
    }

    /** Returns a part that is only text. */
    public static Err literal(String text) {
        return new LiteralPart(text);
    }

    @Override
    public String ownMessage() {
        return fullMessage();
    }

    @Override
    public List<Err> causes() {
        return causes;
    }

    @Override
    public @Nullable Err silentCause() {
        return parts.size() == 1 && causes.size() == 1 && !(parts.get(0) instanceof LiteralPart) ? causes.get(0) : null;
    }

    @Override
    public void print(MessageSink out) {
        out.then(parts, "");
    }

    /** The full message would repeat the lines that follow, at a quadratic cost where these are nested. */
    @Override
    public Outline outline() {
        StringBuilder title = new StringBuilder();
        for (Err part : parts) {
            title.append(part instanceof LiteralPart literal ? literal.text : "%w");
        }
        return new Outline.Line(title.toString(), Outline.CAUSED_BY, causes);
    }

    private static final class LiteralPart extends OwnLink {
        private final String text;

        LiteralPart(String text) {
            this.text = text;
        }

        @Override
        public String ownMessage() {
            return text;
        }

        @Override
        public List<Err> causes() {
            return List.of();
        }
    }
}
