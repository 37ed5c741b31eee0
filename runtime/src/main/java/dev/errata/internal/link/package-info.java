/**
 * One class for each kind of link. Those that a method of the API makes are named after it, and the others after what
 * they stand for. A link knows its own text and its edges.
 */
@NullMarked
package dev.errata.internal.link;

import org.jspecify.annotations.NullMarked;
