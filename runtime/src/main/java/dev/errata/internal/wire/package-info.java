/** What may leave the process, and the forms in which it leaves and comes back. */
@NullMarked
package dev.errata.internal.wire;

import org.jspecify.annotations.NullMarked;
