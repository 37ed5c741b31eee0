/** Rolls back on a returned failure. */
@NullMarked
package dev.errata.internal.spring.transaction;

import org.jspecify.annotations.NullMarked;
