/** Tells Spring's ahead-of-time processing what a native image must keep. */
@NullMarked
package dev.errata.internal.spring.aot;

import org.jspecify.annotations.NullMarked;
