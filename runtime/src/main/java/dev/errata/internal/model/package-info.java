/** An error's identity, definition, fields and facts, as typed values. */
@NullMarked
package dev.errata.internal.model;

import org.jspecify.annotations.NullMarked;
