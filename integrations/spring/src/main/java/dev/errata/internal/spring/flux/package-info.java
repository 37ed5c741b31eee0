/** The hooks into WebFlux. */
@NullMarked
package dev.errata.internal.spring.flux;

import org.jspecify.annotations.NullMarked;
