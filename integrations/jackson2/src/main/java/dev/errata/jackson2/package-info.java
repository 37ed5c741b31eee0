/** Errors, problems and results as JSON, for Jackson 2. */
@NullMarked
package dev.errata.jackson2;

import org.jspecify.annotations.NullMarked;
