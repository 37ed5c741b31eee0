/** Turns the compiler's elements into the model. */
@NullMarked
package dev.errata.processor.read;

import org.jspecify.annotations.NullMarked;
