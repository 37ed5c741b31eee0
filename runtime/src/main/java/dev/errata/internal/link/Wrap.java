package dev.errata.internal.link;

import dev.errata.Err;
import dev.errata.Errors;
import dev.errata.internal.model.ErrorDefinition;
import dev.errata.spi.Declared;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A text: over a cause from {@link Err#wrap}, or over none from {@link Errors#of}. */
public class Wrap extends OwnLink {
    /** How many declared errors in a row a new wrap looks through, which keeps wrapping quick. */
    private static final int RUN_LIMIT = 4;

    private final String context;
    private final @Nullable Err cause;

    /**
     * The {@linkplain ErrorDefinition#bit bits} of errors that are certainly not below, so that most helpers can say no
     * without a walk. Bits differ between processes, so a copy leaves this out and gets 0, which rules nothing out.
     */
    private final transient int ruledOut;

    Wrap(@Nullable String context, @Nullable Err cause) {
        this.context = context == null ? "" : context;
        this.cause = cause;
        this.ruledOut = ruledOutBy(cause);
    }

    public static Wrap of(@Nullable String context, @Nullable Err cause) {
        return CallSite.TRACING ? Traced.wrap(context, cause) : new Wrap(context, cause);
    }

    /** Only wraps and short runs of declared errors rule anything out. Any other link could count as any error. */
    private static int ruledOutBy(@Nullable Err start) {
        int present = 0;
        Err link = start;
        for (int depth = 0; link != null; depth++) {
            if (link instanceof Wrap wrap) {
                return wrap.ruledOut & ~present;
            }
            if (depth == RUN_LIMIT || link instanceof OwnLink || !(link instanceof Declared declared)) {
                return 0;
            }
            present |= ErrorDefinition.of(declared).bitsWithAncestors();
            link = declared.unwrap();
        }
        return ~present;
    }

    /** Whether it is certain that nothing below counts as the target. */
    public final boolean lacks(ErrorDefinition target) {
        return (ruledOut & target.bit()) != 0;
    }

    /** Whether it is certain that there is no exception below. */
    public final boolean lacksExceptions() {
        return ruledOut != 0;
    }

    @Override
    public String ownMessage() {
        return context;
    }

    @Override
    public final @Nullable Err unwrap() {
        return cause;
    }

    @Override
    public List<Err> causes() {
        return listOf(cause);
    }

    @Override
    public @Nullable Err silentCause() {
        return context.isEmpty() ? cause : null;
    }

    @Override
    public void print(MessageSink out) {
        out.text(context);
        if (cause != null) {
            out.then(cause);
        }
    }
}
