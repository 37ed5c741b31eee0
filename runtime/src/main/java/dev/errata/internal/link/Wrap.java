package dev.errata.internal.link;

import dev.errata.Err;
import dev.errata.internal.model.CallSite;
import dev.errata.internal.model.ErrorDefinition;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A text: over a cause from {@code Err.wrap}, or over none from {@code Errors.of}. */
public final class Wrap extends OwnLink {
    private final String context;
    private final @Nullable Err cause;
    private final @Nullable String callSite = CallSite.ifTracing();

    // These only save work, and some differ between processes. So a copy, such as Kryo's, leaves them out.
    private final transient int ruledOut;
    private final transient @Nullable Err record;
    private final transient @Nullable ErrorDefinition definition;

    public Wrap(@Nullable String context, @Nullable Err cause) {
        this.context = context == null ? "" : context;
        this.cause = cause;
        if (cause instanceof Wrap below) {
            definition = below.definition;
            record = below.record;
            ruledOut = below.ruledOut;
        } else {
            definition = RecordLink.definitionOf(cause);
            record = definition == null ? null : cause;
            ruledOut = ruledOutIn(cause, definition);
        }
    }

    @Override
    int ruledOut() {
        return ruledOut;
    }

    /** Returns the generated record that has only wraps between it and this one, or null. */
    public @Nullable Err record() {
        return record;
    }

    /** Returns the definition of {@link #record}. Asking the record would take two slow interface calls. */
    public @Nullable ErrorDefinition definition() {
        return definition;
    }

    /** Whether it is certain that nothing below counts as the target. */
    public boolean lacks(ErrorDefinition target) {
        return (ruledOut & target.bit()) != 0;
    }

    /** Whether it is certain that there is no exception below. */
    public boolean lacksExceptions() {
        return ruledOut != 0;
    }

    @Override
    public String ownMessage() {
        return context;
    }

    @Override
    public @Nullable Err unwrap() {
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
    public @Nullable String callSite() {
        return callSite;
    }
}
