package dev.errata.internal.wire;

import dev.errata.Kind;
import dev.errata.internal.Limits;
import dev.errata.internal.model.ErrorFacts;
import dev.errata.internal.model.ErrorId;
import dev.errata.internal.model.ProblemData;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Reads an RFC 9457 body from any server. A member of the wrong type counts as absent. */
public final class BodyReader {
    /** Stands for a status that no body states. */
    private static final int NO_STATUS = 0;

    private BodyReader() {}

    /** Never throws: a map that cannot be read is a problem with no members. */
    public static ProblemData read(Map<?, ?> body) {
        try {
            return readWithMembers(body);
        } catch (RuntimeException unreadable) {
            return readWithMembers(Map.of());
        }
    }

    /** Returns the problem that says no more than a status from 400 to 599 does. */
    public static ProblemData ofStatus(int status) {
        return read(Map.of("status", status)).withHeading(ProblemData.BLANK_TYPE, StatusTitles.of(status));
    }

    private static ProblemData readWithMembers(Map<?, ?> body) {
        ErrorFacts facts = factsOf(body, NO_STATUS);
        List<ProblemData> errors = new ArrayList<>();
        long omitted = Math.max(0, wholeNumber(body.get("omittedErrors")));
        for (Map<?, ?> member : objectsIn(body.get("errors"))) {
            if (errors.size() < Limits.PROBLEM_MEMBERS) {
                errors.add(problemOf(
                        member,
                        factsOf(member, facts.status()),
                        List.of(),
                        Math.max(0, wholeNumber(member.get("omittedErrors")))));
            } else {
                omitted++;
            }
        }
        return problemOf(body, facts, errors, (int) Math.min(omitted, Integer.MAX_VALUE));
    }

    private static ProblemData problemOf(Map<?, ?> body, ErrorFacts facts, List<ProblemData> errors, int omitted) {
        ProblemData problem = new ProblemData(
                facts,
                text(body, "type"),
                text(body, "title"),
                text(body, "detail"),
                text(body, "instance"),
                null,
                errors,
                omitted,
                Map.of(),
                Disclosure.membersOf(body, name -> isForeign(name, body.get(name))));
        // A declared error's hint is written again, as its detail is. Any other server's is only there to be read.
        return idOf(body) == null ? problem : problem.withHint(problem.hint());
    }

    /** Other servers use some of our names in their own way, as in {@code "code": 42} or an object of {@code errors}. */
    private static boolean isForeign(String name, @Nullable Object value) {
        return switch (name) {
            case "kind" -> kindNamed(value) == null;
            case "domain", "code" -> !(value instanceof String);
            case "fields" -> !(value instanceof Map);
            case "ancestors", "errors" ->
                !(value instanceof List<?> list && objectsIn(list).size() == list.size());
            default -> !BodyWriter.RESERVED.contains(name);
        };
    }

    private static ErrorFacts factsOf(Map<?, ?> body, int outerStatus) {
        int stated = wholeNumber(body.get("status"));
        int status = stated >= 400 && stated <= 599 ? stated : outerStatus;
        List<ErrorId> ancestors = idOf(body) == null
                ? List.of()
                : objectsIn(body.get("ancestors")).stream()
                        .map(BodyReader::idOf)
                        .filter(Objects::nonNull)
                        .toList();
        return new ErrorFacts(
                status == NO_STATUS ? 500 : status,
                Objects.requireNonNullElse(kindNamed(body.get("kind")), kindNearest(status)),
                text(body, "domain"),
                text(body, "code"),
                body.get("fields") instanceof Map<?, ?> fields ? Disclosure.membersOf(fields, name -> true) : Map.of(),
                ancestors);
    }

    private static @Nullable Kind kindNamed(@Nullable Object name) {
        for (Kind kind : Kind.values()) {
            if (kind.name().equals(name)) {
                return kind;
            }
        }
        return null;
    }

    private static Kind kindNearest(int status) {
        return switch (status) {
            case 400, 422 -> Kind.INVALID_ARGUMENT;
            case 401 -> Kind.UNAUTHENTICATED;
            case 403 -> Kind.PERMISSION_DENIED;
            case 404, 410 -> Kind.NOT_FOUND;
            case 408, 504 -> Kind.DEADLINE_EXCEEDED;
            case 409 -> Kind.ABORTED;
            case 416 -> Kind.OUT_OF_RANGE;
            case 429 -> Kind.RESOURCE_EXHAUSTED;
            case 499 -> Kind.CANCELLED;
            case 500 -> Kind.INTERNAL;
            case 501 -> Kind.UNIMPLEMENTED;
            case 502, 503 -> Kind.UNAVAILABLE;
            default -> status / 100 == 4 ? Kind.FAILED_PRECONDITION : Kind.UNKNOWN;
        };
    }

    private static @Nullable ErrorId idOf(Map<?, ?> object) {
        return object.get("domain") instanceof String domain && object.get("code") instanceof String code
                ? new ErrorId(domain, code)
                : null;
    }

    private static List<Map<?, ?>> objectsIn(@Nullable Object array) {
        List<Map<?, ?>> objects = new ArrayList<>();
        for (Object element : array instanceof List<?> list ? list : List.of()) {
            if (element instanceof Map<?, ?> object) {
                objects.add(object);
            }
        }
        return objects;
    }

    private static @Nullable String text(Map<?, ?> object, String name) {
        return object.get(name) instanceof String text ? text : null;
    }

    /** Some JSON libraries read every number as a double. */
    private static int wholeNumber(@Nullable Object value) {
        return value instanceof Number number && number.doubleValue() == number.intValue() ? number.intValue() : 0;
    }
}
