/** Looks inside a field's value for errors and secrets, whatever its declared type. */
@NullMarked
package dev.errata.internal.value;

import org.jspecify.annotations.NullMarked;
