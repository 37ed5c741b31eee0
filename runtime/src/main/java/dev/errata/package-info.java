/** Errors as values. {@link dev.errata.Err} is the value, and {@link dev.errata.Errors} holds the functions. */
@NullMarked
package dev.errata;

import org.jspecify.annotations.NullMarked;
