/** Handles what the runtime cannot trust, without throwing: users' code, their exceptions and their text. */
@NullMarked
package dev.errata.internal.safe;

import org.jspecify.annotations.NullMarked;
