package dev.errata.internal.map.adopt;

import org.jspecify.annotations.Nullable;

/**
 * An exception class that has no declaration yet.
 *
 * @param exception its internal name
 * @param status the error status that every instance gets today, if there is one
 * @param obstacle why adopting it would not compile, or could change an answer
 */
record Candidate(
        String exception,
        SourceName name,
        @Nullable Integer status,
        @Nullable String obstacle) {
    /** The first obstacle that is found is the one that is told. */
    Candidate blockedBy(String reason) {
        return obstacle == null ? new Candidate(exception, name, status, reason) : this;
    }
}
