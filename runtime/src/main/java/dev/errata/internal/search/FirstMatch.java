package dev.errata.internal.search;

import dev.errata.Err;
import dev.errata.ErrException;
import dev.errata.internal.Limits;
import dev.errata.internal.adopt.AdoptedClasses;
import dev.errata.internal.link.ExceptionLink;
import dev.errata.internal.link.Join;
import dev.errata.internal.link.Link;
import dev.errata.internal.link.OwnLink;
import dev.errata.internal.link.ProblemLink;
import dev.errata.internal.link.WithContext;
import dev.errata.internal.link.Wrap;
import dev.errata.internal.model.CarrierState;
import dev.errata.internal.model.ErrorDefinition;
import dev.errata.internal.safe.Throwables;
import dev.errata.spi.Declared;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The fast path beside {@link Walk}: finds the first link that matches, and on common graphs without allocating.
 *
 * <p>For that, this one class works on untyped values. A <em>subject</em> is an {@link Err} or a {@link Throwable}, so
 * that crossing an exception makes no link. A <em>target</em> is an {@link ErrorDefinition}, a {@link Class} or an
 * {@link Err}, so that no predicate is made. Classes are tested before interfaces, because on JDK 17 one failed test
 * against an interface costs more than all the others together.
 */
public final class FirstMatch {
    /** What a shortcut returns when the graph is too large to search without remembering where it has been. */
    private enum Outcome {
        UNDECIDED
    }

    private FirstMatch() {}

    /** Returns the first subject that counts as the declared error, or null. */
    public static @Nullable Object declared(@Nullable Object root, ErrorDefinition target) {
        if (root instanceof Throwable exception) {
            return inExceptions(exception, target);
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
        return type.cast(find(root, type));
    }

    /** Returns what lies under the wraps and carriers at the top of a chain, or one of them if there are many. */
    public static @Nullable Object underWraps(@Nullable Object root) {
        Object link = root;
        for (int depth = 0; depth < Limits.SHORTCUT; depth++) {
            if (link instanceof Wrap wrap) {
                link = wrap.record() != null ? wrap.record() : wrap.unwrap();
            } else if (link instanceof ErrException carrier) {
                link = CarrierState.of(carrier).value();
            } else {
                break;
            }
        }
        return link;
    }

    /** Implements {@code Errors.is}. A sentinel is sought exactly as its helper seeks it. */
    public static boolean contains(@Nullable Object root, Err given) {
        Err target = WithContext.under(given);
        if (!(target instanceof OwnLink) && target instanceof Declared declared) {
            ErrorDefinition definition = ErrorDefinition.of(declared);
            return (definition.isSentinel() ? declared(root, definition) : find(root, target)) != null;
        }
        return find(root, target) != null;
    }

    /** Most chains are a few wraps and declared errors, which this takes with one look at each link's class. */
    private static @Nullable Object inValues(@Nullable Object root, ErrorDefinition target) {
        Object link = root;
        while (link != null) {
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
                }
            } else if (link instanceof Join join) {
                return inJoin(join, target);
            } else if (link instanceof ExceptionLink thrown) {
                return inExceptions(thrown.subject(), target);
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
        return link == null ? null : find(link, target);
    }

    /** Takes the members that are one declared error, wrapped or not. At any other, the full search starts over. */
    private static @Nullable Object inJoin(Join join, ErrorDefinition target) {
        List<?> members = join.causes(); // An element of a List<Err> would be tested against that interface.
        for (int i = join.nextCandidate(0, target); i < members.size(); i = join.nextCandidate(i + 1, target)) {
            Object member = members.get(i) instanceof Wrap wrap ? wrap.record() : members.get(i);
            if (member instanceof OwnLink || !(member instanceof Declared declared)) {
                return find(join, target);
            }
            if (ErrorDefinition.of(declared).countsAs(target)) {
                return member;
            }
            if (declared.unwrap() != null) {
                return find(join, target);
            }
        }
        return null;
    }

    /** Skips the plain exceptions that most chains end in. */
    private static @Nullable Object inExceptions(Throwable first, ErrorDefinition target) {
        Throwable link = first;
        if (!target.matchesExceptions()) {
            Class<?> adopted = AdoptedClasses.boundOf(target);
            for (int depth = 0; link != null && depth < Limits.SHORTCUT && hasOneCause(link); depth++) {
                if (adopted != null && adopted.isInstance(link) && AdoptedClasses.mayAdopt(link)) {
                    break;
                }
                link = Throwables.causeOf(link);
            }
        }
        return link == null ? null : find(link, target);
    }

    private static boolean hasOneCause(Throwable exception) {
        return !(exception instanceof ErrException || Throwables.mayHaveNext(exception));
    }

    private static @Nullable Object find(@Nullable Object root, Object target) {
        Object found = inSmallGraph(root, target, 2 * Limits.STEPS, 0);
        if (found != Outcome.UNDECIDED || root == null) {
            return found;
        }
        Walk walk = new Walk(linkOf(root).asErr());
        for (Link link = walk.next(); link != null; link = walk.next()) {
            if (matches(link.subject(), target)) {
                return link.subject();
            }
        }
        return null;
    }

    /** Follows one short run of single causes. */
    private static @Nullable Object inSmallGraph(@Nullable Object start, Object target, int allowance, int nesting) {
        Object next = start;
        for (int depth = 0; next != null; depth++) {
            Object subject = subjectOf(next);
            if (depth == Limits.SHORTCUT) {
                return Outcome.UNDECIDED;
            } else if (matches(subject, target)) {
                return subject;
            } else if (subject instanceof Wrap wrap) {
                next = target instanceof ErrorDefinition sought && wrap.lacks(sought) ? null : wrap.unwrap();
            } else if (subject instanceof Throwable exception
                    && hasOneCause(exception)
                    && !AdoptedClasses.mayAdopt(exception)) {
                next = Throwables.causeOf(exception);
            } else if (subject instanceof ErrException carrier
                    && CarrierState.of(carrier).lateCauseOf(carrier) == null) {
                next = CarrierState.of(carrier).value();
            } else if (!(subject instanceof OwnLink) && subject instanceof Declared declared) {
                next = declared.unwrap();
            } else {
                List<Err> causes = linkOf(subject).causes();
                if (causes.size() > 1) {
                    return inBranch(subject, causes, target, allowance, nesting + 1);
                }
                next = causes.isEmpty() ? null : causes.get(0);
            }
        }
        return null;
    }

    /** A branch divides its allowance among its members, so a cycle or a much shared subtree soon runs out. */
    private static @Nullable Object inBranch(
            Object branch, List<Err> members, Object target, int allowance, int nesting) {
        int share = allowance / (branch instanceof Join join ? Join.sizeOf(join) : members.size());
        if (share < Limits.SHORTCUT || nesting > Limits.SHORTCUT) {
            return Outcome.UNDECIDED;
        }
        for (int i = nextIn(branch, 0, target); i < members.size(); i = nextIn(branch, i + 1, target)) {
            Err member = members.get(i);
            Object found =
                    inSmallGraph(member, target, branch instanceof Join ? share * Join.sizeOf(member) : share, nesting);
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
            return subject instanceof ProblemLink byProblem && byProblem.countsAs(target);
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
        return errOrException instanceof ExceptionLink thrown ? thrown.subject() : errOrException;
    }

    private static Link linkOf(Object subject) {
        return subject instanceof Throwable exception ? ExceptionLink.of(exception) : Link.of((Err) subject);
    }
}
