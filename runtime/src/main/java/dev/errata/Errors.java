package dev.errata;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Functions that make and inspect errors. Those that inspect take an {@link Err} or a {@link Throwable}, and null.
 *
 * <p>A <em>search</em> is pre-order, depth first and left to right. It follows {@link Err#unwrapAll}, a carrier's
 * {@link ErrException#err}, {@link Throwable#getCause} and {@code SQLException.getNextException}, but not suppressed
 * exceptions. It survives cycles, goes 200,000 links deep, formats no message and changes nothing.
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
        return new Thrown(Objects.requireNonNull(throwable, "there is no exception to make an error of"));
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
     * <p>It never throws. An argument that does not fit is marked in the text, as in {@code %!d(seven)}.
     */
    public static Err errorf(String format, @Nullable Object... args) {
        return FormatParser.parse(String.valueOf(format), args == null ? new Object[1] : args);
    }

    /** Returns the error with the caller's stack recorded, and its text and matching unchanged. Null gives null. */
    @Contract("!null -> !null")
    public static @Nullable Err withStack(@Nullable Err err) {
        return err == null ? null : new Stacked(err, new Throwable("stack recorded by Errors.withStack"));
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
        Err[] members = errs.clone();
        int count = 0;
        for (Err err : members) {
            if (err != null) {
                members[count++] = err;
            }
        }
        if (count < 2) {
            return count == 0 ? null : members[0];
        }
        return new Join(count == members.length ? members : Arrays.copyOf(members, count));
    }

    /** As {@link #join(Err...)}. */
    public static @Nullable Err join(Iterable<? extends @Nullable Err> errs) {
        List<@Nullable Err> all = new ArrayList<>();
        for (Err err : errs) {
            all.add(err);
        }
        return join(all.toArray(new Err[0]));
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
        Join join = Join.within(err);
        return join == null ? err : new Styled(err, join, format);
    }

    /** Returns a join's members with nested joins flattened, a list of one for any other error, and none for null. */
    public static List<Err> split(@Nullable Err err) {
        return err == null ? List.of() : Join.flatten(err);
    }

    /** As {@link #split(Err)}. A carrier of a join gives that join's members. */
    public static List<Err> split(@Nullable Throwable err) {
        if (err instanceof ErrException carrier && Join.within(carrier.err()) != null) {
            return split(carrier.err());
        }
        return err == null ? List.of() : List.of(from(err));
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
        return Optional.ofNullable(type.cast(Walk.find(err, type)));
    }

    /** As {@link #as(Err, Class)}. */
    public static <T> Optional<T> as(@Nullable Throwable err, Class<T> type) {
        return Optional.ofNullable(type.cast(Walk.find(err, type)));
    }

    /** Returns every link of a class or interface, each once, in search order. */
    public static <T> List<T> findAll(@Nullable Err err, Class<T> type) {
        return links(err, type).map(type::cast).toList();
    }

    /** As {@link #findAll(Err, Class)}. */
    public static <T> List<T> findAll(@Nullable Throwable err, Class<T> type) {
        return findAll(link(err), type);
    }

    /** Returns every link, each once, lazily and in search order. An exception appears as {@link #from} gives it. */
    public static Stream<Err> stream(@Nullable Err err) {
        return links(err, Object.class).map(Links::asErr);
    }

    /** As {@link #stream(Err)}. */
    public static Stream<Err> stream(@Nullable Throwable err) {
        return stream(link(err));
    }

    /** Returns the link at the end of the first branch, or null for null. */
    @Contract("!null -> !null")
    public static @Nullable Err rootCause(@Nullable Err err) {
        return err == null ? null : Links.asErr(Walk.end(err));
    }

    /** As {@link #rootCause(Err)}. */
    @Contract("!null -> !null")
    public static @Nullable Err rootCause(@Nullable Throwable err) {
        return rootCause(link(err));
    }

    /** Returns the lead error's kind, or {@code UNKNOWN} if there is none. */
    public static Kind kindOf(@Nullable Err err) {
        return Lead.kindOf(Lead.of(err));
    }

    /** As {@link #kindOf(Err)}. */
    public static Kind kindOf(@Nullable Throwable err) {
        return kindOf(link(err));
    }

    /**
     * Describes the lead error for logs and traces: {@code error.domain}, {@code error.code}, {@code error.kind}, and
     * {@code error.field.NAME} for each field that is not sensitive, as a message would print it. With no lead error
     * the map is empty.
     */
    public static Map<String, String> attributes(@Nullable Err err) {
        Err lead = Lead.of(err);
        Map<String, @Nullable Object> body = lead == null ? Map.of() : Problem.factsOf(lead);
        Map<String, String> attributes = new LinkedHashMap<>();
        for (String name : List.of("domain", "code", "kind")) {
            if (body.containsKey(name)) {
                attributes.put("error." + name, Text.ofValue(body.get(name)));
            }
        }
        if (body.get("fields") instanceof Map<?, ?> fields) {
            for (Map.Entry<?, ?> field : fields.entrySet()) {
                attributes.put("error.field." + Text.ofValue(field.getKey()), Text.ofValue(field.getValue()));
            }
        }
        return Collections.unmodifiableMap(attributes);
    }

    /** As {@link #attributes(Err)}. */
    public static Map<String, String> attributes(@Nullable Throwable err) {
        return attributes(link(err));
    }

    /**
     * Returns a tree of several lines for people to read, with codes, stacks, suppressed exceptions and opaque causes.
     * It never throws, and null gives {@code no error}.
     */
    public static String report(@Nullable Err err) {
        return err == null ? "no error" : Report.of(err);
    }

    /** As {@link #report(Err)}. */
    public static String report(@Nullable Throwable err) {
        return report(link(err));
    }

    private static boolean contains(@Nullable Object err, @Nullable Err target) {
        return target == null ? err == null : Walk.find(err, Match.targetFor(target)) != null;
    }

    private static Stream<Object> links(@Nullable Err err, Class<?> type) {
        Walk walk = new Walk(err);
        return Stream.iterate(walk.next(), Objects::nonNull, previous -> walk.next())
                .filter(link -> Match.test(link, type));
    }

    /** As {@link #from}, but null gives null. */
    static @Nullable Err link(@Nullable Throwable throwable) {
        return throwable == null ? null : from(throwable);
    }
}
