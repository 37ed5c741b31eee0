/** Follows failures from where they are made, through calls, to the methods that they leave. */
@NullMarked
package dev.errata.internal.map.flow;

import org.jspecify.annotations.NullMarked;
