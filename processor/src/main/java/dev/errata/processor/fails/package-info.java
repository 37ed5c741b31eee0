/**
 * Infers the errors with which a body can end. It reports nothing: the rules in {@code lint} do.
 *
 * <p>{@link dev.errata.processor.fails.Inference} runs a body on abstract values, each of which says which declared
 * errors it may hold as its lead. Whatever it does not understand gives an unknown value, which holds none. So it
 * misses an error sooner than it invents one.
 */
@NullMarked
package dev.errata.processor.fails;

import org.jspecify.annotations.NullMarked;
