package dev.errata.internal.link;

import dev.errata.Err;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The result of {@code Errors.with}. Only attributes and reports see it, and a copy in another process is empty. */
public final class WithContext extends OwnLink {
    private final List<Err> cause;
    private final transient @Nullable String key;
    private final transient @Nullable Object value;

    public WithContext(Err cause, @Nullable String key, @Nullable Object value) {
        this.cause = List.of(cause);
        this.key = key;
        this.value = value;
    }

    /** Returns the error under any context. */
    public static Err under(Err err) {
        Err bare = err;
        while (bare instanceof WithContext context) {
            bare = context.silentCause();
        }
        return bare;
    }

    /** Returns another error with the context that this one has on top. */
    public static Err transfer(Err from, Err to) {
        Deque<WithContext> contexts = new ArrayDeque<>();
        for (Err link = from; link instanceof WithContext context; link = context.silentCause()) {
            contexts.push(context);
        }
        Err result = to;
        for (WithContext context : contexts) {
            result = new WithContext(result, context.key, context.value);
        }
        return result;
    }

    /** Returns null in a copy. */
    public @Nullable String key() {
        return key;
    }

    public @Nullable Object value() {
        return value;
    }

    @Override
    public List<Err> causes() {
        return cause;
    }

    @Override
    public Err silentCause() {
        return cause.get(0);
    }

    @Override
    public boolean listed() {
        return false;
    }
}
