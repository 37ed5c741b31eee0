/** The one decision about a failure, and its answer, for every framework. Start at {@link Policy}. */
@NullMarked
package dev.errata.internal.edge;

import org.jspecify.annotations.NullMarked;
