/** Reads the violations in Spring's many exceptions for bad input. */
@NullMarked
package dev.errata.internal.spring.input;

import org.jspecify.annotations.NullMarked;
