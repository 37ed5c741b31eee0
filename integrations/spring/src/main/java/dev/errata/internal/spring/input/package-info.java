/** Turns Spring's many exceptions for bad input into violations. */
@NullMarked
package dev.errata.internal.spring.input;

import org.jspecify.annotations.NullMarked;
