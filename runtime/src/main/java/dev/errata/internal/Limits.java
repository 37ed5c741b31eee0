package dev.errata.internal;

/**
 * Every limit of the runtime. Together they make each operation end, in bounded memory, on any graph of errors and any
 * value. {@code docs/values.md} lists those that a user can meet.
 *
 * <p>A <em>foreign</em> link is an exception or a hand-written error. Only those can form a cycle, or invent causes for
 * ever. The runtime's own links and generated records are immutable, so a chain of them needs no limit.
 */
public final class Limits {
    /** How many foreign links may lie above a link that is still visited. */
    public static final int FOREIGN_DEPTH = 200_000;

    /** Of how many foreign links one operation follows the causes. */
    public static final int FOREIGN_LINKS = 1_000_000;

    /** Joining a join with itself doubles it. Past so many members, a join that comes again is left out. */
    public static final int JOIN_MEMBERS = 1_000_000;

    /** The steps of one operation that goes through a shared chain again each time that it meets it. */
    public static final int STEPS = 2_000_000;

    /** How far a shortcut goes, along a chain or into nested joins, before it leaves the work to a full walk. */
    public static final int SHORTCUT = 32;

    /** A message prints a cycle once if it closes within so many foreign links. A longer one runs into another limit. */
    public static final int PRINTED_CYCLE = 1_000;

    public static final int MESSAGE_LENGTH = 64 * 1024;
    public static final int REPORT_LENGTH = 1024 * 1024;
    public static final int REPORT_INDENT = 40;

    /** How many stack traces one carrier attaches, one serialised chain stores, and one walk keeps alive. */
    public static final int STACKS = 100;

    /** How many members of a join a problem lists. */
    public static final int PROBLEM_MEMBERS = 100;

    /** How many members of a join are serialised one by one. The rest are stored as one. */
    public static final int STORED_MEMBERS = 10_000;

    /** How deep the serialised members of joins may nest. Serialisation recurses into each. */
    public static final int STORED_NESTING = 8;

    /** How many causes of a suppressed exception are serialised. Serialisation recurses into each. */
    public static final int STORED_CAUSES = 16;

    /** How many collections and records of one value are opened. An accessor can invent them. */
    public static final int VALUE_PARTS = 1_000_000;

    /** How deep a value is printed. A collection can hold itself. */
    public static final int PRINTED_DEPTH = 64;

    /** How deep a value is sent. Protobuf's readers stop at 100 nested messages, and an object takes three. */
    public static final int SENT_DEPTH = 24;

    /** The length of a number that is parsed, which takes quadratic time. */
    public static final int DIGITS = 10_000;

    /** How deep users' code may call back into the runtime while the runtime is calling it. */
    public static final int USER_CODE_DEPTH = 16;

    /** How many providers of adoptions may fail to load. A loader that cannot list them fails again at each try. */
    public static final int BROKEN_ADOPTERS = 100;

    /** The length of a format of {@code errorf} that is worth keeping parsed. */
    public static final int CACHED_FORMAT = 500;

    private Limits() {}
}
