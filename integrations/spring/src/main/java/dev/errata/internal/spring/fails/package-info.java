/** Reads the list of an endpoint, and holds its answers to that. */
@NullMarked
package dev.errata.internal.spring.fails;

import org.jspecify.annotations.NullMarked;
