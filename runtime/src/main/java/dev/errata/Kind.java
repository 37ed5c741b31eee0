package dev.errata;

/** What sort of failure an error is: the 16 error codes of {@code google.rpc.Code}. */
public enum Kind {
    /** The caller gave up on the operation. */
    CANCELLED(1, 499),
    /** Nothing says what went wrong. An error that states and inherits no kind has this one. */
    UNKNOWN(2, 500),
    /** The request is wrong whatever the state of the system. */
    INVALID_ARGUMENT(3, 400),
    /** Time ran out. The operation may still have taken effect. */
    DEADLINE_EXCEEDED(4, 504),
    /** What was asked for does not exist. */
    NOT_FOUND(5, 404),
    /** What was to be created exists. */
    ALREADY_EXISTS(6, 409),
    /** The caller is known, and may not do this. */
    PERMISSION_DENIED(7, 403),
    /** A quota or a capacity is used up. */
    RESOURCE_EXHAUSTED(8, 429),
    /** The state of the system must change before the request can succeed. */
    FAILED_PRECONDITION(9, 400),
    /** A concurrent change got in the way. Start the whole operation again. */
    ABORTED(10, 409),
    /** The request goes past the current end of something. */
    OUT_OF_RANGE(11, 400),
    /** The operation is not supported. */
    UNIMPLEMENTED(12, 501),
    /** One of the system's own invariants is broken. */
    INTERNAL(13, 500),
    /** The service cannot answer now, and may later. */
    UNAVAILABLE(14, 503),
    /** Data is lost or corrupt for good. */
    DATA_LOSS(15, 500),
    /** The caller has not proved who it is. */
    UNAUTHENTICATED(16, 401);

    private final int grpcCode;
    private final int httpStatus;

    Kind(int grpcCode, int httpStatus) {
        this.grpcCode = grpcCode;
        this.httpStatus = httpStatus;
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
