package dev.errata.internal.model;

import org.jspecify.annotations.Nullable;

/**
 * What a declaration tells a client to do.
 *
 * @param docs the address of the error's page, or null
 * @param hint the template that tells a person what to do, or null
 * @param retryAfterField the name of the field that says how long to wait, or null
 */
public record Guidance(
        @Nullable String docs,
        @Nullable String hint,
        @Nullable String retryAfterField) {}
