package dev.errata.processor.model;

/** What already has the name of a class that is to be generated. Our own stale output does not count. */
public enum NameConflict {
    NONE,
    USERS_CLASS,
    OLD_OUTPUT_AMONG_SOURCES,
    BUILT_ELSEWHERE
}
