package dev.errata;

import dev.errata.internal.model.ProblemData;
import dev.errata.internal.text.ValueText;
import dev.errata.internal.wire.BodyReader;
import dev.errata.internal.wire.BodyWriter;
import dev.errata.internal.wire.Disclosure;
import dev.errata.internal.wire.ReceivedErrors;
import dev.errata.internal.wire.SerialReader;
import dev.errata.internal.wire.Translations;
import java.io.InvalidObjectException;
import java.io.ObjectInputStream;
import java.io.Serializable;
import java.time.Duration;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * What a client may see of an error: the lead error's identity, own message and non-sensitive fields. The text of wraps
 * and causes never appears. It is immutable, and converts to and from an RFC 9457 body.
 *
 * <pre>{@code
 * Map<String, Object> body = Problem.of(err).withExtension("traceId", traceId).toMap();
 * Err received = Problem.fromMap(body).toErr();
 * }</pre>
 *
 * <p>Two problems are equal if they write the same body. Serialising one keeps that body and {@link #retryAfter}.
 */
public final class Problem implements Serializable {
    private static final long serialVersionUID = 1L;

    @SuppressWarnings("serial") // writeReplace stands in for this class.
    private final ProblemData data;

    /**
     * What names a declared error outside the process.
     *
     * @param domain the name of its domain
     * @param code its code in that domain
     */
    public record Identity(String domain, String code) {}

    private Problem(ProblemData data) {
        this.data = data;
    }

    /**
     * Returns the problem for an error. It is a bare 500 for null, with no lead error, with a lead that was {@linkplain
     * #toErr received}, and for the kinds {@code UNKNOWN}, {@code INTERNAL} and {@code DATA_LOSS}.
     */
    public static Problem of(@Nullable Err err) {
        return new Problem(Disclosure.toClient(err, Translations.NONE));
    }

    /** As {@link #of(Err)}. */
    public static Problem of(@Nullable Throwable err) {
        return of(Errors.link(err));
    }

    /**
     * As {@link #of(Err)}, with each {@link #detail} translated. The function is given {@code <domain>.<CODE>}, and
     * returns a template with the error's <code>{name}</code> placeholders, which are redacted as in the declared
     * message. That message is used if the function returns null or throws, or if a brace names no field. A
     * declared {@link #hint} is translated in the same way, by the key {@code <domain>.<CODE>.hint}.
     */
    public static Problem of(@Nullable Err err, Function<String, @Nullable String> templates) {
        return new Problem(Disclosure.toClient(err, new Translations(templates)));
    }

    /** As {@link #of(Err, Function)}. */
    public static Problem of(@Nullable Throwable err, Function<String, @Nullable String> templates) {
        return of(Errors.link(err), templates);
    }

    /**
     * Returns the problem that says no more than its status does, for a framework's own refusals.
     *
     * @throws IllegalArgumentException unless the status is from 400 to 599
     */
    public static Problem ofStatus(int status) {
        if (status < 400 || status > 599) {
            throw new IllegalArgumentException("a problem's status is from 400 to 599, not " + status);
        }
        return new Problem(BodyReader.ofStatus(status));
    }

    /**
     * Reads a problem body from any server, and never throws. A member of the wrong type is ignored. With no valid
     * {@code kind} the status gives one, and with no error status it is 500.
     */
    public static Problem fromMap(@Nullable Map<?, ?> body) {
        return new Problem(BodyReader.read(body == null ? Map.of() : body));
    }

    /** Returns the first problem in a chain that was received from another process. */
    public static Optional<Problem> received(@Nullable Err err) {
        return ReceivedErrors.firstIn(err).map(Problem::new);
    }

    /** As {@link #received(Err)}. */
    public static Optional<Problem> received(@Nullable Throwable err) {
        return received(Errors.link(err));
    }

    /** Returns the URI that names the sort of problem, which is {@code about:blank} where none is stated. */
    public String type() {
        return Objects.requireNonNullElse(data.type(), ProblemData.BLANK_TYPE);
    }

    /** Returns the HTTP status, from 400 to 599. */
    public int status() {
        return data.facts().status();
    }

    /** Returns the kind. */
    public Kind kind() {
        return data.facts().kind();
    }

    /** Returns the name of the error's domain, or null if there is none to show. */
    public @Nullable String domain() {
        return data.facts().domain();
    }

    /** Returns the error's code, or null if there is none to show. */
    public @Nullable String code() {
        return data.facts().code();
    }

    /** Returns the error's own message, or null if there is none to show. */
    public @Nullable String detail() {
        return data.detail();
    }

    /** Returns what a person can do about the error, or null. It is the {@linkplain #extensions extension} {@code hint}. */
    public @Nullable String hint() {
        return data.hint();
    }

    /** Returns the URI that names this one occurrence, such as the id in a server's log, or null. */
    public @Nullable String instance() {
        return data.instance();
    }

    /** Returns how long the client should wait before it tries again. It travels beside the body, and is never negative. */
    public Optional<Duration> retryAfter() {
        return Optional.ofNullable(data.retryAfter());
    }

    /** Returns the fields as JSON would hold them: strings, numbers, booleans, lists, maps and null. */
    public Map<String, @Nullable Object> fields() {
        return data.facts().fields();
    }

    /** Returns every sentinel that the error extends, each parent before its own ancestors. */
    public List<Identity> ancestors() {
        return data.facts().ancestors().stream()
                .map(id -> new Identity(id.domain(), id.code()))
                .toList();
    }

    /** Returns the first 100 members of a join, or none for any other error. */
    public List<Problem> errors() {
        return data.errors().stream().map(Problem::new).toList();
    }

    /** Returns how many members {@link #errors} leaves out. */
    public int omittedErrors() {
        return data.omittedErrors();
    }

    /**
     * Returns the body's other members, as JSON would hold them. Those that another server sent are here to be read,
     * and are never written. Those from {@link #withExtension} are written, and so is a declared error's hint.
     */
    public Map<String, @Nullable Object> extensions() {
        Map<String, @Nullable Object> all = new LinkedHashMap<>(data.foreignExtensions());
        all.putAll(data.ownExtensions());
        return Collections.unmodifiableMap(all);
    }

    /**
     * Returns this problem with one more member, or with a new value for an extension that it has. The value is sent as
     * a field's would be, and may be null. One that a field could not send becomes {@code [withheld]} or {@code
     * [redacted]}.
     *
     * @throws IllegalArgumentException if the body's format uses the name itself, as it does {@code status}
     */
    public Problem withExtension(String name, @Nullable Object value) {
        if (BodyWriter.RESERVED.contains(Objects.requireNonNull(name, "an extension needs a name"))) {
            throw new IllegalArgumentException(
                    "every problem has a member " + name + ": give the extension another name");
        }
        return new Problem(data.withExtension(name, Disclosure.extensionValue(value)));
    }

    /** Returns this problem with another message, which goes to the client as it is. Null removes it. */
    public Problem withDetail(@Nullable String detail) {
        return new Problem(data.withDetail(detail));
    }

    /** Returns this problem with another {@link #instance}. Null removes it. */
    public Problem withInstance(@Nullable String instance) {
        return new Problem(data.withInstance(instance));
    }

    /** Returns this problem with another {@link #retryAfter}. Null removes it, and a negative one counts as zero. */
    public Problem withRetryAfter(@Nullable Duration delay) {
        return new Problem(data.withRetryAfter(delay));
    }

    /** Returns an RFC 9457 body for any JSON library to write. The map is new, so members can be added to it. */
    public Map<String, @Nullable Object> toMap() {
        return BodyWriter.write(data);
    }

    /**
     * Returns the <em>received</em> error, or a join of them with the lead first. Generated helpers and {@link
     * Errors#kindOf} work on it. It is not forwarded: to a client it is a 500 until a declared error leads it.
     */
    public Err toErr() {
        return toErr(Set.of());
    }

    /**
     * As {@link #toErr()}, but an error of one of these domains is the application's own again: a client gets its status,
     * code and fields, and not a 500. Use it for a problem that the application stored itself, and never for one that
     * another service sent.
     */
    public Err toErr(Set<String> ownDomains) {
        return ReceivedErrors.of(data, ownDomains);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Problem problem && toMap().equals(problem.toMap());
    }

    @Override
    public int hashCode() {
        return toMap().hashCode();
    }

    @Override
    public String toString() {
        return ValueText.of(toMap());
    }

    private Object writeReplace() {
        return new StoredProblem(this);
    }

    private void readObject(ObjectInputStream in) throws InvalidObjectException {
        throw SerialReader.damaged("problem");
    }
}
