package dev.errata.internal.map.web;

import org.jspecify.annotations.Nullable;

/**
 * The status that answers a failure.
 *
 * @param code null if it cannot be told from the class files
 * @param explanation what decides it, or why it cannot be told, as in {@code nothing handles it}
 */
public record Status(@Nullable Integer code, Basis basis, String explanation) {
    /** What decides a status. */
    public enum Basis {
        /** The failure is a declared error. */
        DECLARATION,
        /** The exception states it, by {@code @ResponseStatus} or as one of the frameworks' own. */
        EXCEPTION,
        /** A handler or a mapper of the application's takes the exception by its class or a superclass. */
        HANDLER,
        /** One takes it that takes any exception. */
        CATCH_ALL,
        /** Nothing takes it. */
        NOTHING
    }
}
