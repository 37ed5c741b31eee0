/** The inside of {@link dev.errata.ErrorGroup}. */
@NullMarked
package dev.errata.internal.group;

import org.jspecify.annotations.NullMarked;
