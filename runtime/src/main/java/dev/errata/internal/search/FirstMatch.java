package dev.errata.internal.search;

import dev.errata.Err;
import dev.errata.ErrException;
import dev.errata.Errors;
import dev.errata.internal.adopt.AdoptedClasses;
import dev.errata.internal.link.Cargo;
import dev.errata.internal.link.Identified;
import dev.errata.internal.link.Join;
import dev.errata.internal.link.Link;
import dev.errata.internal.link.OwnLink;
import dev.errata.internal.link.Throwables;
import dev.errata.internal.link.Thrown;
import dev.errata.internal.link.WithContext;
import dev.errata.internal.link.Wrap;
import dev.errata.internal.model.ErrorDefinition;
import dev.errata.spi.Declared;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Finds the first link that matches, in the order of a {@link Walk}, and on common graphs without allocating.
 *
 * <p>For that, this one class works on untyped values. A <em>subject</em> is an {@link Err} or a {@link Throwable}, so
 * that crossing an exception makes no link. A <em>target</em> is an {@link ErrorDefinition}, a {@link Class} or an
 * {@link Err}, so that no predicate is made. Classes are tested before interfaces, because on JDK 17 one failed test
 * against an interface costs more than all the others together.
 */
public final class FirstMatch {
    // An untracked search does not remember where it has been, so it gives up beyond these limits and a Walk takes
    // over.
    private static final int UNTRACKED_LEAVES = 1 << 17;
    private static final int UNTRACKED_RUN = 32;
    private static final int UNTRACKED_NESTING = 32;

    /** What an untracked search returns when it gives up. */
    private enum Outcome {
        TOO_LARGE
    }

    private FirstMatch() {}

    /** Returns the first subject that counts as the declared error, or null. */
    public static @Nullable Object declared(@Nullable Object root, ErrorDefinition target) {
        if (root instanceof Throwable exception) {
            return inExceptions(exception, 0, target);
        }
        // Most searches end here, and this method is small enough to be inlined into the helper.
        if (root instanceof Wrap wrap) {
            if (wrap.lacks(target)) {
                return null;
            }
            if (wrap.definition() == target) {
                return wrap.record();
            }
        }
        return inValues(root, target);
    }

    /** Returns the first subject of a class or interface, or null. */
    public static <T> @Nullable T instanceOf(@Nullable Object root, Class<T> type) {
        return type.cast(find(root, 0, type));
    }

    /** Returns what lies under the wraps and carriers at the top of a chain, or one of them if there are many. */
    public static @Nullable Object underWraps(@Nullable Object root) {
        Object link = root;
        for (int depth = 0; depth < UNTRACKED_RUN; depth++) {
            if (link instanceof Wrap wrap) {
                link = wrap.record() != null ? wrap.record() : wrap.unwrap();
            } else if (link instanceof ErrException carrier) {
                link = Cargo.of(carrier).value();
            } else {
                break;
            }
        }
        return link;
    }

    /** Implements {@link Errors#is}. A sentinel is sought exactly as its helper seeks it. */
    public static boolean contains(@Nullable Object root, Err given) {
        Err target = WithContext.under(given);
        if (!(target instanceof OwnLink) && target instanceof Declared declared) {
            ErrorDefinition definition = ErrorDefinition.of(declared);
            return (definition.isSentinel() ? declared(root, definition) : find(root, 0, target)) != null;
        }
        return find(root, 0, target) != null;
    }

    /** Most chains are a few wraps and declared errors, which this takes with one look at each link's class. */
    private static @Nullable Object inValues(@Nullable Object root, ErrorDefinition target) {
        Object link = root;
        int depth = 0;
        for (; link != null && depth < UNTRACKED_RUN; depth++) {
            if (link instanceof Wrap wrap) {
                Err record = wrap.record();
                ErrorDefinition definition = wrap.definition();
                if (wrap.lacks(target)) {
                    return null;
                } else if (record == null || definition == null) {
                    link = wrap.unwrap();
                } else if (definition.countsAs(target)) {
                    return record;
                } else {
                    link = record.unwrap();
                    depth += wrap.distance();
                }
            } else if (link instanceof Join join) {
                return inJoin(join, depth, target);
            } else if (link instanceof Thrown thrown) {
                return inExceptions(thrown.subject(), depth, target);
            } else if (!(link instanceof OwnLink) && link instanceof Declared declared) {
                ErrorDefinition definition = ErrorDefinition.of(declared);
                if (definition.countsAs(target)) {
                    return link;
                }
                link = definition.isSentinel() ? null : declared.unwrap();
            } else {
                break;
            }
        }
        return link == null ? null : find(link, depth, target);
    }

    /** Takes the members that are one declared error, wrapped or not. At any other, the full search starts over. */
    private static @Nullable Object inJoin(Join join, int depth, ErrorDefinition target) {
        List<?> members = join.causes(); // An element of a List<Err> would be tested against that interface.
        for (int i = join.nextCandidate(0, target); i < members.size(); i = join.nextCandidate(i + 1, target)) {
            Object member = members.get(i) instanceof Wrap wrap ? wrap.record() : members.get(i);
            if (member instanceof OwnLink || !(member instanceof Declared declared)) {
                return find(join, depth, target);
            }
            if (ErrorDefinition.of(declared).countsAs(target)) {
                return member;
            }
            if (declared.unwrap() != null) {
                return find(join, depth, target);
            }
        }
        return null;
    }

    /** Skips the plain exceptions that most chains end in. */
    private static @Nullable Object inExceptions(Throwable first, int from, ErrorDefinition target) {
        Throwable link = first;
        int depth = from;
        if (!target.matchesExceptions()) {
            Class<?> adopted = AdoptedClasses.boundOf(target);
            for (; link != null && depth < UNTRACKED_RUN && Throwables.hasOneCause(link); depth++) {
                if (adopted != null && adopted.isInstance(link) && AdoptedClasses.mayAdopt(link)) {
                    break;
                }
                link = Throwables.causeOf(link);
            }
        }
        return link == null ? null : find(link, depth, target);
    }

    private static @Nullable Object find(@Nullable Object root, int depth, Object target) {
        Object found = untracked(root, depth, target, UNTRACKED_LEAVES, 0);
        if (found != Outcome.TOO_LARGE || root == null) {
            return found;
        }
        Walk walk = new Walk(linkOf(root).asErr(), depth);
        for (Link link = walk.next(); link != null; link = walk.next()) {
            if (matches(link.subject(), target)) {
                return link.subject();
            }
        }
        return null;
    }

    /** Follows one run of single causes. */
    private static @Nullable Object untracked(
            @Nullable Object start, int from, Object target, int leaves, int nesting) {
        int limit = nesting == 0 ? Link.DEPTH_LIMIT : UNTRACKED_RUN;
        Object checkpoint = null;
        Object next = start;
        for (int depth = from; next != null; depth++) {
            Object subject = subjectOf(next);
            if (subject == checkpoint
                    || (subject instanceof Wrap wrap
                            && target instanceof ErrorDefinition sought
                            && wrap.lacks(sought))) {
                return null;
            }
            if (depth > limit) {
                return nesting == 0 ? null : Outcome.TOO_LARGE;
            }
            if (matches(subject, target)) {
                return subject;
            }
            if ((depth & (depth - 1)) == 0) {
                checkpoint = subject; // Moving it at each power of two finds any cycle: Brent's algorithm.
            }
            if (subject instanceof Wrap wrap) {
                next = wrap.unwrap();
            } else if (subject instanceof Throwable exception && Throwables.isPlain(exception)) {
                next = Throwables.causeOf(exception);
            } else if (subject instanceof ErrException carrier
                    && Cargo.of(carrier).lateCauseOf(carrier) == null) {
                next = Cargo.of(carrier).value();
            } else if (!(subject instanceof OwnLink) && subject instanceof Declared declared) {
                next = declared.unwrap();
            } else {
                List<Err> causes = linkOf(subject).causes();
                if (causes.size() > 1) {
                    return inBranch(subject, causes, target, leaves, nesting + 1);
                }
                next = causes.isEmpty() ? null : causes.get(0);
            }
        }
        return null;
    }

    /** A branch divides its allowance of leaves among its members, so a cycle or a much shared subtree soon runs out. */
    private static @Nullable Object inBranch(Object branch, List<Err> members, Object target, int leaves, int nesting) {
        int share = leaves / (branch instanceof Join join ? Join.sizeOf(join) : members.size());
        if (share == 0 || nesting > UNTRACKED_NESTING) {
            return Outcome.TOO_LARGE;
        }
        for (int i = nextIn(branch, 0, target); i < members.size(); i = nextIn(branch, i + 1, target)) {
            Err member = members.get(i);
            Object found =
                    untracked(member, 0, target, branch instanceof Join ? share * Join.sizeOf(member) : share, nesting);
            if (found != null) {
                return found;
            }
        }
        return null;
    }

    private static int nextIn(Object branch, int from, Object target) {
        return branch instanceof Join join && target instanceof ErrorDefinition sought
                ? join.nextCandidate(from, sought)
                : from;
    }

    private static boolean matches(Object subject, Object target) {
        if (target instanceof ErrorDefinition definition) {
            return countsAs(subject, definition);
        }
        if (target instanceof Class<?> type) {
            return type.isInstance(subject) && !(subject instanceof OwnLink own && !own.listed());
        }
        if (subject == subjectOf(target)) {
            return true;
        }
        return !(subject instanceof OwnLink || subject instanceof Throwable)
                && equalsOrAccepts((Err) subject, (Err) target);
    }

    private static boolean countsAs(Object subject, ErrorDefinition target) {
        if (subject instanceof OwnLink) {
            return subject instanceof Identified identified && identified.countsAs(target);
        }
        if (subject instanceof Throwable exception) {
            return target.matches(exception);
        }
        if (subject instanceof Declared declared) {
            return ErrorDefinition.of(declared).countsAs(target);
        }
        return target.isSentinel() && equalsOrAccepts((Err) subject, target.prototype());
    }

    private static boolean equalsOrAccepts(Err link, Err target) {
        try {
            return link.equals(target) || link.is(target);
        } catch (Throwable broken) {
            return false;
        }
    }

    private static Object subjectOf(Object errOrException) {
        return errOrException instanceof Thrown thrown ? thrown.subject() : errOrException;
    }

    private static Link linkOf(Object subject) {
        return subject instanceof Throwable exception ? Link.of(exception) : Link.of((Err) subject);
    }
}
