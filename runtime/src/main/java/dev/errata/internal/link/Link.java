package dev.errata.internal.link;

import dev.errata.Err;
import dev.errata.spi.Declared;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One node of an error's graph: an error of the runtime's own, or a view of a generated record or a hand-written error.
 *
 * <p>No method here is named like a getter, because a JSON library that is given an error would write it as a property.
 */
public abstract class Link {
    Link() {}

    public static Link of(Err err) {
        if (err instanceof OwnLink own) {
            return own;
        }
        return err instanceof Declared declared ? new RecordLink(declared) : new HandWrittenLink(err);
    }

    /** Returns this link as users get it. */
    public abstract Err asErr();

    /** Returns what a search tests, and what makes two links the same one: the error, or the exception itself. */
    public Object subject() {
        return asErr();
    }

    /** Returns the link's text without its causes', not yet escaped. It never throws. */
    public abstract String ownMessage();

    /** Returns the direct causes, which searches follow. It never throws. */
    public abstract List<Err> causes();

    /** Whether the link's methods are somebody else's code, which may throw, loop back or never end. */
    public boolean foreign() {
        return false;
    }

    /** Whether users see the link where links are listed. */
    public boolean listed() {
        return true;
    }

    /** Returns a lead error that was found when this link was made, so that a search for it can stop here. */
    public @Nullable Err knownLead() {
        return null;
    }

    /** Returns the causes among which the lead error is. */
    public List<Err> towardsLead() {
        return causes();
    }

    /** Returns the next step towards the root cause. */
    public @Nullable Err towardsRoot() {
        List<Err> causes = causes();
        return causes.isEmpty() ? null : causes.get(0);
    }

    /** Returns the one cause of a link that adds no text to it. */
    public @Nullable Err silentCause() {
        return null;
    }

    /** Returns what the link holds that searches skip, but whose stacks a carrier must not lose. */
    public @Nullable Err hidden() {
        return null;
    }

    /** Returns the file and line that made the link, if that was recorded. */
    public @Nullable String callSite() {
        return null;
    }

    public static List<Err> listOf(@Nullable Err cause) {
        return cause == null ? List.of() : List.of(cause);
    }
}
