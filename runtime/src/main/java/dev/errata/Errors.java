package dev.errata;

import dev.errata.internal.link.ExceptionLink;
import dev.errata.internal.link.Join;
import dev.errata.internal.link.Link;
import dev.errata.internal.link.Opaque;
import dev.errata.internal.link.ProblemLink;
import dev.errata.internal.link.WithContext;
import dev.errata.internal.link.WithFormat;
import dev.errata.internal.link.WithStack;
import dev.errata.internal.link.Wrap;
import dev.errata.internal.model.ErrorDefinition;
import dev.errata.internal.search.FirstMatch;
import dev.errata.internal.search.LeadSearch;
import dev.errata.internal.search.Members;
import dev.errata.internal.search.Walk;
import dev.errata.internal.text.Errorf;
import dev.errata.internal.text.Explanation;
import dev.errata.internal.text.LogAttributes;
import dev.errata.internal.text.Report;
import dev.errata.spi.Declared;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Functions that make and inspect errors. Those that inspect take an {@link Err} or a {@link Throwable}, and null.
 *
 * <p>A <em>search</em> is pre-order, depth first and left to right. It follows {@link Err#unwrapAll}, a carrier's
 * {@link ErrException#err}, {@link Throwable#getCause} and {@code SQLException.getNextException}, but not suppressed
 * exceptions. It survives cycles, goes 200,000 exceptions deep, formats no message and changes nothing.
 *
 * <p>The <em>lead error</em> of a chain is its outermost declared error. In a join, the first member with no lead or
 * with a 5xx status decides, else the first member.
 */
public final class Errors {
    private Errors() {}

    /** Returns a new error that is equal only to itself. */
    public static Err of(String text) {
        return new Wrap(String.valueOf(text), null);
    }

    /**
     * Returns the exception as a link. A carrier becomes a link with no text that keeps its stack.
     *
     * @throws NullPointerException if the exception is null, which would otherwise turn a failure into success
     */
    public static Err from(Throwable throwable) {
        return ExceptionLink.of(Objects.requireNonNull(throwable, "there is no exception to make an error of"));
    }

    /**
     * Returns {@code from(throwable).wrap(context)}.
     *
     * @throws NullPointerException if the exception is null
     */
    public static Err wrap(Throwable throwable, String context) {
        if (throwable == null) {
            throw new NullPointerException("there is no exception to wrap in: " + context);
        }
        return from(throwable).wrap(context);
    }

    /**
     * Formats as {@link String#format} does in the root locale, and wraps each {@code Err} or {@code Throwable} given
     * to a {@code %w}. With {@code %s} an error's text is kept and its chain is cut.
     *
     * <p>It differs from {@code String.format} in these ways:
     *
     * <ul>
     *   <li>It never throws. An argument that does not fit is marked in the text, as in {@code %!d(seven)}.
     *   <li>An extra argument is not dropped, but added as {@code %!(extra 7)}, unless the format numbers its arguments.
     *   <li>A message is one line, so {@code %n} and any other line break are printed as an escape such as {@code \n}.
     *   <li>{@code %s} of an exception is its message and those of its causes, without the name of its class.
     *   <li>A sensitive component of a record is redacted.
     * </ul>
     */
    public static Err errorf(String format, @Nullable Object... args) {
        return Errorf.format(String.valueOf(format), args == null ? new Object[1] : args);
    }

    /** Returns the error with the caller's stack recorded, and its text and matching unchanged. Null gives null. */
    @Contract("!null -> !null")
    public static @Nullable Err withStack(@Nullable Err err) {
        return err == null ? null : new WithStack(err, new Throwable("stack recorded by Errors.withStack"));
    }

    /**
     * Returns the error with a value attached for logs, and its text and matching unchanged. {@link #attributes} and
     * {@link #report} print the value when they are called, as they would a field's. It never reaches a client or a
     * serialised form. Null gives null.
     */
    @Contract("!null, _, _ -> !null")
    public static @Nullable Err with(@Nullable Err err, String key, @Nullable Object value) {
        return err == null ? null : new WithContext(err, String.valueOf(key), value);
    }

    /** Returns a leaf with the same text, which hides the error from all but {@link #report}. Null gives null. */
    @Contract("!null -> !null")
    public static @Nullable Err opaque(@Nullable Err err) {
        return err == null ? null : new Opaque(err);
    }

    /**
     * Returns one error for several, with the message {@code a; b}. Nulls are dropped; then none gives null and one
     * gives itself. The cost depends only on the number of arguments, so {@code all = join(all, e)} suits a loop.
     */
    public static @Nullable Err join(@Nullable Err... errs) {
        if (errs == null) {
            return null;
        }
        return join(Arrays.asList(errs));
    }

    /** As {@link #join(Err...)}. */
    public static @Nullable Err join(Iterable<? extends @Nullable Err> errs) {
        List<Err> members = new ArrayList<>();
        for (Err err : errs) {
            if (err != null) {
                members.add(err);
            }
        }
        if (members.size() < 2) {
            return members.isEmpty() ? null : members.get(0);
        }
        return new Join(members);
    }

    /**
     * Changes a join's text and nothing else. Any other error, even one that wraps a join, is returned as it is, and
     * null gives null.
     */
    @Contract("!null, _ -> !null")
    public static @Nullable Err withFormat(@Nullable Err err, JoinFormat format) {
        if (err == null) {
            return null;
        }
        Err bare = WithContext.under(err);
        Join join = Join.ifAny(bare);
        return join == null ? err : WithContext.transfer(err, new WithFormat(bare, join, format));
    }

    /**
     * Returns a join's members with nested joins flattened, a list of one for any other error, and none for null. It
     * looks through every link that adds no text, such as a carrier or the result of {@link #withStack}.
     */
    public static List<Err> split(@Nullable Err err) {
        return err == null ? List.of() : Members.split(err);
    }

    /** As {@link #split(Err)}. */
    public static List<Err> split(@Nullable Throwable err) {
        return split(link(err));
    }

    /**
     * Returns whether any link equals the target, accepts it in its {@link Err#is} hook, or counts as that sentinel. As
     * in Go, null is only null.
     */
    public static boolean is(@Nullable Err err, @Nullable Err target) {
        return contains(err, target);
    }

    /** As {@link #is(Err, Err)}. */
    public static boolean is(@Nullable Throwable err, @Nullable Err target) {
        return contains(err, target);
    }

    /** Returns the first link of a class or interface. For an exception, that is the exception itself. */
    public static <T> Optional<T> as(@Nullable Err err, Class<T> type) {
        return Optional.ofNullable(FirstMatch.instanceOf(err, type));
    }

    /** As {@link #as(Err, Class)}. */
    public static <T> Optional<T> as(@Nullable Throwable err, Class<T> type) {
        return Optional.ofNullable(FirstMatch.instanceOf(err, type));
    }

    /** Returns every link of a class or interface, each once, in search order. */
    public static <T> List<T> findAll(@Nullable Err err, Class<T> type) {
        return new Walk(err)
                .links()
                .filter(Link::listed)
                .map(Link::subject)
                .filter(type::isInstance)
                .map(type::cast)
                .toList();
    }

    /** As {@link #findAll(Err, Class)}. */
    public static <T> List<T> findAll(@Nullable Throwable err, Class<T> type) {
        return findAll(link(err), type);
    }

    /** Returns every link, each once, lazily and in search order. An exception appears as {@link #from} gives it. */
    public static Stream<Err> stream(@Nullable Err err) {
        return new Walk(err).links().filter(Link::listed).map(Link::asErr);
    }

    /** As {@link #stream(Err)}. */
    public static Stream<Err> stream(@Nullable Throwable err) {
        return stream(link(err));
    }

    /** Returns the link at the end of the first branch, or null for null. */
    @Contract("!null -> !null")
    public static @Nullable Err rootCause(@Nullable Err err) {
        return err == null ? null : Walk.rootCause(err);
    }

    /** As {@link #rootCause(Err)}. */
    @Contract("!null -> !null")
    public static @Nullable Err rootCause(@Nullable Throwable err) {
        return rootCause(link(err));
    }

    /** Returns the lead error: a generated record, or an error that was received or deserialised. */
    public static Optional<Err> lead(@Nullable Err err) {
        return Optional.ofNullable(err).map(LeadSearch::errIn);
    }

    /** As {@link #lead(Err)}. */
    public static Optional<Err> lead(@Nullable Throwable err) {
        return lead(link(err));
    }

    /** Returns the lead error's kind, or {@code UNKNOWN} if there is none. */
    public static Kind kindOf(@Nullable Err err) {
        return LeadSearch.kindOf(err);
    }

    /** As {@link #kindOf(Err)}. */
    public static Kind kindOf(@Nullable Throwable err) {
        return kindOf(link(err));
    }

    /** Returns the lead error's domain and code, if it has both, and even if no client would be shown them. */
    public static Optional<Problem.Identity> codeOf(@Nullable Err err) {
        return lead(err)
                .flatMap(lead -> lead instanceof ProblemLink byProblem
                        ? byProblem.problem().facts().ids().stream().findFirst()
                        : Optional.of(ErrorDefinition.of((Declared) lead).id()))
                .map(id -> new Problem.Identity(id.domain(), id.code()));
    }

    /** As {@link #codeOf(Err)}. */
    public static Optional<Problem.Identity> codeOf(@Nullable Throwable err) {
        return codeOf(link(err));
    }

    /** Returns the status of {@code sysexits.h} for the lead error's kind. It is 70 with no lead, and 0 only for null. */
    public static int exitStatus(@Nullable Err err) {
        return err == null ? 0 : kindOf(err).exitStatus;
    }

    /** As {@link #exitStatus(Err)}. */
    public static int exitStatus(@Nullable Throwable err) {
        return exitStatus(link(err));
    }

    /**
     * Describes the lead error for logs and traces: {@code error.domain}, {@code error.code}, {@code error.kind}, and
     * {@code error.field.NAME} for each field that is not sensitive, as a message would print it. Each key given to
     * {@link #with} is {@code error.context.KEY}, the outermost winning. With neither, the map is empty.
     */
    public static Map<String, String> attributes(@Nullable Err err) {
        return LogAttributes.of(err);
    }

    /** As {@link #attributes(Err)}. */
    public static Map<String, String> attributes(@Nullable Throwable err) {
        return attributes(link(err));
    }

    /**
     * Returns a tree of several lines for people to read, with codes, stacks, suppressed exceptions and opaque causes.
     * Under {@code -Derrata.trace=true} it also has the file and line that made each link. It never throws, and null
     * gives {@code no error}.
     */
    public static String report(@Nullable Err err) {
        return err == null ? "no error" : Report.of(err);
    }

    /** As {@link #report(Err)}. */
    public static String report(@Nullable Throwable err) {
        return report(link(err));
    }

    /**
     * Prints a failure for the person who ran the program: an {@code error:} line for its message or for each member of
     * a join, a {@code hint:} line for each different hint, and then the {@link #report} if that is asked for. Null
     * prints nothing.
     *
     * @param lines is given each line, as {@code System.err::println} can be
     */
    public static void print(@Nullable Err err, boolean withReport, Consumer<String> lines) {
        if (err != null) {
            Explanation.print(err, withReport, lines);
        }
    }

    /** As {@link #print(Err, boolean, Consumer)}. */
    public static void print(@Nullable Throwable err, boolean withReport, Consumer<String> lines) {
        print(link(err), withReport, lines);
    }

    private static boolean contains(@Nullable Object err, @Nullable Err target) {
        return target == null ? err == null : FirstMatch.contains(err, target);
    }

    /** As {@link #from}, but null gives null. */
    static @Nullable Err link(@Nullable Throwable throwable) {
        return throwable == null ? null : from(throwable);
    }
}
