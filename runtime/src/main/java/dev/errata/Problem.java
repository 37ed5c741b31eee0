package dev.errata;

import dev.errata.spi.Declared;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * What a client may see of an error: the lead error's identity, own message and non-sensitive fields. The text of wraps
 * and causes never appears. It is immutable, and converts to and from an RFC 9457 body.
 */
public final class Problem {
    private static final int MEMBER_LIMIT = 100;
    private static final String PHRASES = "400Bad Request,401Unauthorized,402Payment Required,403Forbidden,"
            + "404Not Found,409Conflict,410Gone,412Precondition Failed,413Content Too Large,422Unprocessable Content,"
            + "423Locked,429Too Many Requests,500Internal Server Error,501Not Implemented,502Bad Gateway,"
            + "503Service Unavailable,504Gateway Timeout,";

    /** The body, in which every member has its proper type. */
    private final Map<String, @Nullable Object> body = new LinkedHashMap<>();

    private final int status;
    private final Kind kind;
    private final Map<String, @Nullable Object> fields;
    private final List<Problem> errors = new ArrayList<>();
    private final int omitted;

    /** The domain and code of the error, if it has both, and then of each ancestor. */
    final List<List<String>> identities = new ArrayList<>();

    /** Every problem is read from a body, so that there is one definition of what is valid. */
    private Problem(Map<?, ?> given, @Nullable Problem outer) {
        int stated = wholeNumber(given.get("status"));
        boolean ownStatus = stated >= 400 && stated <= 599;
        status = ownStatus ? stated : outer == null ? 500 : outer.status;
        kind = Kind.nearest(given.get("kind"), ownStatus ? status : outer == null ? 0 : outer.status);
        for (String name : List.of("type", "title", "status", "detail", "instance", "kind", "domain", "code")) {
            Object value = name.equals("status") ? status : name.equals("kind") ? kind.name() : given.get(name);
            if (value instanceof String || name.equals("status")) {
                body.put(name, value);
            }
        }
        fields = Wire.encodeFields(given.get("fields") instanceof Map<?, ?> map ? map : Map.of());
        keep("fields", fields, !fields.isEmpty());

        addIdentity(given);
        List<Object> ancestors = new ArrayList<>();
        for (Object ancestor : listOf(given.get("ancestors"))) {
            if (!identities.isEmpty() && ancestor instanceof Map<?, ?> map && addIdentity(map)) {
                List<String> identity = identities.get(identities.size() - 1);
                ancestors.add(Collections.unmodifiableMap(identity(identity.get(0), identity.get(1))));
            }
        }
        keep("ancestors", List.copyOf(ancestors), !ancestors.isEmpty());

        List<Object> members = new ArrayList<>();
        long left = Math.max(0, wholeNumber(given.get("omittedErrors")));
        for (Object member : listOf(outer == null ? given.get("errors") : null)) {
            if (member instanceof Map<?, ?> map && errors.size() < MEMBER_LIMIT) {
                errors.add(new Problem(map, this));
                members.add(Collections.unmodifiableMap(errors.get(errors.size() - 1).body));
            } else if (member instanceof Map) {
                left++;
            }
        }
        omitted = (int) Math.min(left, Integer.MAX_VALUE);
        keep("errors", List.copyOf(members), !members.isEmpty());
        keep("omittedErrors", omitted, omitted > 0);
    }

    /**
     * Returns the problem for an error. It is a bare 500 for null, with no lead error, with a lead that was {@linkplain
     * #toErr received}, and for the kinds {@code UNKNOWN}, {@code INTERNAL} and {@code DATA_LOSS}.
     */
    public static Problem of(@Nullable Err err) {
        Map<String, @Nullable Object> body = shown(Lead.of(err));
        List<@Nullable Err> leads = err == null || !body.containsKey("code") ? List.of() : Lead.ofEachMember(err);
        if (leads.size() > 1) {
            List<Object> members = new ArrayList<>();
            for (Err lead : leads.subList(0, Math.min(leads.size(), MEMBER_LIMIT))) {
                members.add(shown(lead));
            }
            body.put("errors", members);
            body.put("omittedErrors", leads.size() - members.size());
        }
        body.put("type", "about:blank");
        body.put("title", phrase(wholeNumber(body.get("status"))));
        return new Problem(body, null);
    }

    /** As {@link #of(Err)}. */
    public static Problem of(@Nullable Throwable err) {
        return of(Errors.link(err));
    }

    /**
     * Reads a problem body from any server, and never throws. A member of the wrong type is ignored. With no valid
     * {@code kind} the status gives one, and with no error status it is 500.
     */
    public static Problem fromMap(@Nullable Map<?, ?> body) {
        try {
            return new Problem(body == null ? Map.of() : body, null);
        } catch (RuntimeException unreadable) {
            return new Problem(Map.of(), null);
        }
    }

    /** Returns the first problem in a chain that was received from another process. */
    public static Optional<Problem> received(@Nullable Err err) {
        Walk walk = new Walk(err);
        for (Object link = walk.next(); link != null; link = walk.next()) {
            if (link instanceof Received received && received.whole != null) {
                return Optional.of(received.whole);
            }
        }
        return Optional.empty();
    }

    /** As {@link #received(Err)}. */
    public static Optional<Problem> received(@Nullable Throwable err) {
        return received(Errors.link(err));
    }

    /** Returns the HTTP status, from 400 to 599. */
    public int status() {
        return status;
    }

    /** Returns the kind. */
    public Kind kind() {
        return kind;
    }

    /** Returns the name of the error's domain, or null if there is none to show. */
    public @Nullable String domain() {
        return text("domain");
    }

    /** Returns the error's code, or null if there is none to show. */
    public @Nullable String code() {
        return text("code");
    }

    /** Returns the error's own message, or null if there is none to show. */
    public @Nullable String detail() {
        return text("detail");
    }

    /** Returns the fields as JSON would hold them: strings, numbers, booleans, lists, maps and null. */
    public Map<String, @Nullable Object> fields() {
        return fields;
    }

    /** Returns the first 100 members of a join, or none for any other error. */
    public List<Problem> errors() {
        return Collections.unmodifiableList(errors);
    }

    /** Returns how many members {@link #errors} leaves out. */
    public int omittedErrors() {
        return omitted;
    }

    /** Returns an RFC 9457 body for any JSON library to write. The map is new, so members can be added to it. */
    public Map<String, @Nullable Object> toMap() {
        return new LinkedHashMap<>(body);
    }

    /**
     * Returns the <em>received</em> error, or a join of them with the lead first. Generated helpers and {@link
     * Errors#kindOf} work on it. It is not forwarded: to a client it is a 500 until a declared error leads it.
     */
    public Err toErr() {
        List<Err> links = new ArrayList<>(List.of(new Received(this, this)));
        boolean leadPassed = false;
        for (Problem member : errors) {
            if (!leadPassed && member.isSameErrorAs(this)) {
                leadPassed = true;
            } else {
                links.add(new Received(member, this));
            }
        }
        return links.size() == 1 ? links.get(0) : new Join(links.toArray(new Err[0]));
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Problem problem && body.equals(problem.body);
    }

    @Override
    public int hashCode() {
        return body.hashCode();
    }

    @Override
    public String toString() {
        return Text.ofValue(body);
    }

    /** Returns the members of {@link #bodyOf} that take no rendering: at least the identity, kind and fields. */
    static Map<String, @Nullable Object> factsOf(Err lead) {
        if (lead instanceof Received received) {
            return received.problem.toMap();
        }
        Declaration declaration = Declaration.of((Declared) lead);
        Map<String, @Nullable Object> facts = identity(declaration.domain, declaration.code);
        facts.put("kind", declaration.kind.name());
        facts.put("fields", declaration.visibleFields((Declared) lead));
        return facts;
    }

    /** Returns all that may leave the process of a lead error, whatever its kind. */
    static Map<String, @Nullable Object> bodyOf(Err lead) {
        Map<String, @Nullable Object> body = factsOf(lead);
        if (lead instanceof Declared declared) {
            Declaration declaration = Declaration.of(declared);
            List<Object> ancestors = new ArrayList<>();
            for (Declaration ancestor : declaration.ancestors) {
                ancestors.add(identity(ancestor.domain, ancestor.code));
            }
            body.put("status", declaration.httpStatus);
            body.put("detail", lead.ownMessage());
            body.put("ancestors", ancestors);
        }
        return body;
    }

    private static Map<String, @Nullable Object> shown(@Nullable Err lead) {
        Kind kind = lead instanceof Received received && received.whole != null ? Kind.UNKNOWN : Lead.kindOf(lead);
        if (lead != null && kind != Kind.UNKNOWN && kind != Kind.INTERNAL && kind != Kind.DATA_LOSS) {
            return bodyOf(lead);
        }
        return new LinkedHashMap<>(Map.of("status", 500, "kind", kind.name()));
    }

    private static Map<String, @Nullable Object> identity(String domain, String code) {
        Map<String, @Nullable Object> identity = new LinkedHashMap<>();
        identity.put("domain", domain);
        identity.put("code", code);
        return identity;
    }

    @Nullable
    String text(String name) {
        return (String) body.get(name);
    }

    private boolean isSameErrorAs(Problem other) {
        return !identities.isEmpty() && identities.equals(other.identities) && fields.equals(other.fields);
    }

    private boolean addIdentity(Map<?, ?> map) {
        return map.get("domain") instanceof String domain
                && map.get("code") instanceof String code
                && identities.add(List.of(domain, code));
    }

    private void keep(String name, Object value, boolean present) {
        if (present) {
            body.put(name, value);
        }
    }

    /** Returns the title that RFC 9457 recommends for {@code about:blank}, or null for a rare status. */
    private static @Nullable String phrase(int status) {
        int at = PHRASES.indexOf(Integer.toString(status));
        return at < 0 ? null : PHRASES.substring(at + 3, PHRASES.indexOf(',', at));
    }

    static List<?> listOf(@Nullable Object value) {
        return value instanceof List<?> list ? list : List.of();
    }

    /** Some JSON libraries read every number as a double. */
    private static int wholeNumber(@Nullable Object value) {
        return value instanceof Number number && number.doubleValue() == number.intValue() ? number.intValue() : 0;
    }
}
