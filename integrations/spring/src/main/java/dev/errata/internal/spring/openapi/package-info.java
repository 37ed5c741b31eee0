/** Hands the error responses of each endpoint to springdoc. */
@NullMarked
package dev.errata.internal.spring.openapi;

import org.jspecify.annotations.NullMarked;
