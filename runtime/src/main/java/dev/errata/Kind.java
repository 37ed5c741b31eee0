package dev.errata;

/** What sort of failure an error is: the 16 error codes of {@code google.rpc.Code}. */
public enum Kind {
    /** The caller gave up on the operation. */
    CANCELLED(1, 499, 75),
    /** Nothing says what went wrong. An error that states and inherits no kind has this one. */
    UNKNOWN(2, 500, 70),
    /** The request is wrong whatever the state of the system. */
    INVALID_ARGUMENT(3, 400, 65),
    /** Time ran out. The operation may still have taken effect. */
    DEADLINE_EXCEEDED(4, 504, 75),
    /** What was asked for does not exist. */
    NOT_FOUND(5, 404, 66),
    /** What was to be created exists. */
    ALREADY_EXISTS(6, 409, 65),
    /** The caller is known, and may not do this. */
    PERMISSION_DENIED(7, 403, 77),
    /** A quota or a capacity is used up. */
    RESOURCE_EXHAUSTED(8, 429, 75),
    /** The state of the system must change before the request can succeed. */
    FAILED_PRECONDITION(9, 400, 78),
    /** A concurrent change got in the way. Start the whole operation again. */
    ABORTED(10, 409, 75),
    /** The request goes past the current end of something. */
    OUT_OF_RANGE(11, 400, 65),
    /** The operation is not supported. */
    UNIMPLEMENTED(12, 501, 69),
    /** One of the system's own invariants is broken. */
    INTERNAL(13, 500, 70),
    /** The service cannot answer now, and may later. */
    UNAVAILABLE(14, 503, 69),
    /** Data is lost or corrupt for good. */
    DATA_LOSS(15, 500, 74),
    /** The caller has not proved who it is. */
    UNAUTHENTICATED(16, 401, 77);

    private final int grpcCode;
    private final int httpStatus;
    final int exitStatus;

    Kind(int grpcCode, int httpStatus, int exitStatus) {
        this.grpcCode = grpcCode;
        this.httpStatus = httpStatus;
        this.exitStatus = exitStatus;
    }

    /** Returns the HTTP status that {@code google.rpc.Code} maps this kind to. */
    public int httpStatus() {
        return httpStatus;
    }

    /** Returns the number of the gRPC status code with this name. */
    public int grpcCode() {
        return grpcCode;
    }
}
