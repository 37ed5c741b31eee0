package dev.errata.internal.map.adopt;

import dev.errata.Kind;
import java.util.regex.Pattern;

/** Chooses the kind that is nearest to an HTTP status. */
final class Kinds {
    private static final Pattern DUPLICATE = Pattern.compile("Exists|Duplicate|Taken");

    private Kinds() {}

    /** Two kinds share 409, so the class's name decides. No kind that hides the status is chosen, except for 500. */
    static Kind of(int status, String className) {
        return switch (status) {
            case 401, 407 -> Kind.UNAUTHENTICATED;
            case 402, 412, 423, 424, 428 -> Kind.FAILED_PRECONDITION;
            case 403, 451 -> Kind.PERMISSION_DENIED;
            case 404, 410 -> Kind.NOT_FOUND;
            case 408, 504 -> Kind.DEADLINE_EXCEEDED;
            case 409 -> DUPLICATE.matcher(className).find() ? Kind.ALREADY_EXISTS : Kind.ABORTED;
            case 416 -> Kind.OUT_OF_RANGE;
            case 429, 507 -> Kind.RESOURCE_EXHAUSTED;
            case 499 -> Kind.CANCELLED;
            case 500 -> Kind.INTERNAL;
            case 501 -> Kind.UNIMPLEMENTED;
            default -> status < 500 ? Kind.INVALID_ARGUMENT : Kind.UNAVAILABLE;
        };
    }
}
