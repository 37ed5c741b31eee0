package dev.errata.comparison.harness;

import java.util.Map;
import java.util.OptionalInt;

/** The ways in which an application throws, with the status that each states. A request's path ends with the name. */
public enum Failure {
    BUG,
    END_OF_FILE,
    BROKEN_PIPE,
    CAUGHT_BY_OWN_FILTER,
    TAKEN_BY_OWN_HANDLER,
    CONFLICT(409),
    WRAPPED_CONFLICT(409),
    BUILT_BODY(409),
    OWN_CLASS(410),
    UNAUTHORIZED(401),
    RETRY_LATER(429),
    UNAVAILABLE(503),
    ACCESS_DENIED(403),
    BAD_CREDENTIALS(401),
    FIREWALL(400),
    CONTAINERS_OWN(422);

    private final OptionalInt status;

    Failure() {
        this.status = OptionalInt.empty();
    }

    Failure(int status) {
        this.status = OptionalInt.of(status);
    }

    public static Failure endOf(String path) {
        return valueOf(path.substring(path.lastIndexOf('/') + 1));
    }

    public Trial on(Request request) {
        return new Trial(request, true, status, this == RETRY_LATER ? Map.of("retry-after", "7") : Map.of());
    }
}
