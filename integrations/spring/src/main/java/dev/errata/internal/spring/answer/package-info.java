/** Decides the answer to a failure, for both MVC and WebFlux. */
@NullMarked
package dev.errata.internal.spring.answer;

import org.jspecify.annotations.NullMarked;
