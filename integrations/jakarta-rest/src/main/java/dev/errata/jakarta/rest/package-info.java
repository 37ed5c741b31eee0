/** Errors as problem responses in Jakarta REST, and back in its client. */
@NullMarked
package dev.errata.jakarta.rest;

import org.jspecify.annotations.NullMarked;
