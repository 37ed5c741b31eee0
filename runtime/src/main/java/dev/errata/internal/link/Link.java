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
    /** Ends a chain that invents its causes. */
    public static final int DEPTH_LIMIT = 200_000;

    /** Ends a tree that invents its causes, by the number of {@linkplain #foreign foreign} links that are followed. */
    public static final int FOREIGN_LIMIT = 1_000_000;

    Link() {}

    public static Link of(Err err) {
        if (err instanceof OwnLink own) {
            return own;
        }
        return err instanceof Declared declared ? new DeclaredLink(declared) : new HandWrittenLink(err);
    }

    public static Link of(Throwable exception) {
        return Thrown.of(exception);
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

    /** Whether the link counts towards {@link #DEPTH_LIMIT}. One that only groups others does not. */
    public boolean addsDepth() {
        return listed();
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

    /** Returns the join that this link is, whatever its format. */
    public @Nullable Join join() {
        return null;
    }

    /** Returns what the link holds that searches skip, but whose stacks a carrier must not lose. */
    public @Nullable Err unsearched() {
        return null;
    }

    /** Returns the exception whose stack a report prints under this link. */
    public @Nullable Throwable stack() {
        return null;
    }

    /** Gives a full message this link's text, and what follows it. */
    public void print(MessageSink out) {
        out.text(ownMessage());
        out.then(causes(), MessageSink.BETWEEN_MEMBERS);
    }

    /** Returns how a report shows this link. */
    public Outline outline() {
        return new Outline.Line(ownMessage(), Outline.CAUSED_BY, causes());
    }

    static List<Err> listOf(@Nullable Err cause) {
        return cause == null ? List.of() : List.of(cause);
    }
}
