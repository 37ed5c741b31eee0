/** Errors, problems and results as JSON, for Jackson 3. */
@NullMarked
package dev.errata.jackson;

import org.jspecify.annotations.NullMarked;
