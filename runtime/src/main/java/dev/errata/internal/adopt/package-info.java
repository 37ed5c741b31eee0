/** Finds the declaration that adopts an exception. */
@NullMarked
package dev.errata.internal.adopt;

import org.jspecify.annotations.NullMarked;
