/** Reads catalogues, and describes their errors for OpenAPI in plain maps and lists, which any model can take. */
@NullMarked
package dev.errata.internal.openapi;

import org.jspecify.annotations.NullMarked;
