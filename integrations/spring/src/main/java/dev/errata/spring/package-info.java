/** Errors as problem responses in Spring MVC, and back in {@code RestClient}. */
@NullMarked
package dev.errata.spring;

import org.jspecify.annotations.NullMarked;
