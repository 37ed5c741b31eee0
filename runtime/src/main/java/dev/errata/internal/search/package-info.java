/** The walk over an error's graph, matching, and the search for the lead error. */
@NullMarked
package dev.errata.internal.search;

import org.jspecify.annotations.NullMarked;
