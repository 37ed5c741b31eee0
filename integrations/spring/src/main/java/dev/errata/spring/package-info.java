/** Errors as problem responses in Spring MVC and WebFlux, and back in Spring's clients. */
@NullMarked
package dev.errata.spring;

import org.jspecify.annotations.NullMarked;
