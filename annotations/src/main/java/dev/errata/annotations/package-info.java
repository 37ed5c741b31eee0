/**
 * Annotations that declare errors. Start with {@link dev.errata.annotations.Sentinel} and {@link
 * dev.errata.annotations.ErrorType}.
 */
@NullMarked
package dev.errata.annotations;

import org.jspecify.annotations.NullMarked;
