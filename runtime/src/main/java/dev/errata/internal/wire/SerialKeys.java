package dev.errata.internal.wire;

/**
 * The keys of the map in which an error is serialised. It is flat whatever the depth of the chain, and names no class
 * of the user's. Stored exceptions must stay readable: add keys, and change none.
 */
final class SerialKeys {
    /** The full message. */
    static final String MESSAGE = "message";

    /** Whether the first of {@link #ERRORS} is the lead error. */
    static final String HAS_LEAD = "led";

    /** The declared errors, as problem bodies. */
    static final String ERRORS = "errors";

    /** In such a body: whether the error is another service's. */
    static final String RECEIVED = "received";

    /** In such a body: how long a client should wait, as a {@code Duration}'s text. It may be absent. */
    static final String RETRY_AFTER = "retry-after";

    /** The stand-ins for the exceptions, in the order of a search. */
    static final String EXCEPTIONS = "exceptions";

    /** The members of the join that the error is or wraps, each as a map like this one. It may be absent. */
    static final String MEMBERS = "members";

    /** Beside {@link #MEMBERS}: whether {@code Errors.split} gives them. */
    static final String SPLITS = "splits";

    /** In the map of a member: present if the member can never lead, as a failure on the way out of a block cannot. */
    static final String NEVER_LEADS = "never-leads";

    private SerialKeys() {}
}
