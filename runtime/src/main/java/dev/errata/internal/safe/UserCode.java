package dev.errata.internal.safe;

import dev.errata.internal.Limits;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Runs users' code on an error path. That code may throw, and may ask for messages itself, perhaps the very one being
 * built. So everything below the outermost call shares one allowance of depth and work.
 */
public final class UserCode {
    private static final ThreadLocal<@Nullable UserCode> CURRENT = new ThreadLocal<>();

    // The allowance and the costs are in units of about one link's work.
    private static final int ALLOWANCE = 10 * Limits.STEPS;
    private static final int OVERFLOW_COST = Limits.STEPS;
    private static final int FAILURE_COST = 100;

    private final @Nullable Object[] running = new Object[Limits.USER_CODE_DEPTH];
    private int depth;
    private long allowance = ALLOWANCE;

    private UserCode() {}

    /** Returns the code's result, or null if it throws, is already running for this owner, or is out of allowance. */
    public static <T> @Nullable T call(@Nullable Object owner, Supplier<@Nullable T> code) {
        UserCode outer = CURRENT.get();
        UserCode calls = outer != null ? outer : new UserCode();
        if (!calls.admits(owner)) {
            return null;
        }
        CURRENT.set(calls);
        calls.running[calls.depth++] = owner;
        try {
            return code.get();
        } catch (Throwable broken) {
            calls.allowance -= broken instanceof StackOverflowError ? OVERFLOW_COST : FAILURE_COST;
            return null;
        } finally {
            calls.depth--;
            CURRENT.set(outer);
        }
    }

    /** Counts work done on behalf of users' code, and returns whether more is allowed. */
    public static boolean charge(int work) {
        UserCode calls = CURRENT.get();
        if (calls == null) {
            return true;
        }
        calls.allowance -= work;
        return calls.allowance > 0;
    }

    private boolean admits(@Nullable Object owner) {
        for (int i = 0; i < depth; i++) {
            if (owner != null && running[i] == owner) {
                return false;
            }
        }
        // Deep calls cost more, since a recursion multiplies them at each level.
        allowance -= 1 << Math.min(2 * depth, 14);
        return depth < Limits.USER_CODE_DEPTH && allowance > 0;
    }
}
