/** Turns lists and catalogues into the error responses of an OpenAPI document. */
@NullMarked
package dev.errata.internal.spring.openapi;

import org.jspecify.annotations.NullMarked;
