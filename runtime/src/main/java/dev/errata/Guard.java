package dev.errata;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Runs users' code that makes text. That code may throw, and may ask for messages itself, perhaps the very one being
 * built. So everything below the outermost call shares one allowance of depth and work.
 */
final class Guard {
    private static final ThreadLocal<@Nullable Guard> CURRENT = new ThreadLocal<>();

    // The allowance is in units of about one link's work.
    private static final int OVERFLOW_COST = 2_000_000;
    private static final int FAILURE_COST = 100;

    private final @Nullable Object[] running = new Object[16];
    private int depth;
    private long allowance = 20_000_000;

    private Guard() {}

    /** Returns the text, or null if the code throws, is already running for this owner, or is out of allowance. */
    static @Nullable String call(@Nullable Object owner, Supplier<@Nullable String> code) {
        Guard outer = CURRENT.get();
        Guard guard = outer != null ? outer : new Guard();
        if (!guard.admits(owner)) {
            return null;
        }
        CURRENT.set(guard);
        guard.running[guard.depth++] = owner;
        try {
            return code.get();
        } catch (Throwable broken) {
            guard.allowance -= broken instanceof StackOverflowError ? OVERFLOW_COST : FAILURE_COST;
            return null;
        } finally {
            guard.depth--;
            CURRENT.set(outer);
        }
    }

    /** Counts work done on behalf of guarded code, and returns whether more is allowed. */
    static boolean charge(int work) {
        Guard guard = CURRENT.get();
        if (guard == null) {
            return true;
        }
        guard.allowance -= work;
        return guard.allowance > 0;
    }

    private boolean admits(@Nullable Object owner) {
        for (int i = 0; i < depth; i++) {
            if (owner != null && running[i] == owner) {
                return false;
            }
        }
        // Deep calls cost more, since a recursion multiplies them at each level.
        allowance -= 1 << Math.min(2 * depth, 14);
        return depth < running.length && allowance > 0;
    }
}
