/** Turns a failure map into text, and compares it with a stored one. It prints nothing. */
@NullMarked
package dev.errata.internal.map.report;

import org.jspecify.annotations.NullMarked;
