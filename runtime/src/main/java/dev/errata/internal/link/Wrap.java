package dev.errata.internal.link;

import dev.errata.Err;
import dev.errata.Errors;
import dev.errata.internal.model.ErrorDefinition;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A text: over a cause from {@link Err#wrap}, or over none from {@link Errors#of}. */
public class Wrap extends OwnLink {
    /** A record that is further down is not remembered, so that it counts towards the limit of a search's depth. */
    private static final int DISTANCE_LIMIT = 32;

    private final String context;
    private final @Nullable Err cause;

    // These only save work, and some differ between processes. So a copy, such as Kryo's, leaves them out.
    private final transient int ruledOut;
    private final transient int distance;
    private final transient @Nullable Err record;
    private final transient @Nullable ErrorDefinition definition;

    Wrap(@Nullable String context, @Nullable Err cause) {
        this.context = context == null ? "" : context;
        this.cause = cause;
        if (cause instanceof Wrap below) {
            distance = below.distance + 1;
            definition = distance <= DISTANCE_LIMIT ? below.definition : null;
            record = definition == null ? null : below.record;
            ruledOut = below.ruledOut;
        } else {
            distance = 1;
            definition = Summary.definitionOf(cause);
            record = definition == null ? null : cause;
            ruledOut = Summary.of(cause, definition);
        }
    }

    public static Wrap of(@Nullable String context, @Nullable Err cause) {
        return CallSite.TRACING ? Traced.wrap(context, cause) : new Wrap(context, cause);
    }

    /** Returns the {@link Summary} of what is below. */
    final int ruledOut() {
        return ruledOut;
    }

    /** Returns the generated record that has only wraps between it and this one, if that is known. */
    public final @Nullable Err record() {
        return record;
    }

    /** Returns how many links further down {@link #record} is. */
    public final int distance() {
        return distance;
    }

    /** Returns the definition of {@link #record}. Asking the record would take two slow interface calls. */
    public final @Nullable ErrorDefinition definition() {
        return definition;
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
