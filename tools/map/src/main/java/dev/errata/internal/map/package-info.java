/** The failure map, and {@link Analysis}, which makes one. Nothing here prints, or loads the code that it reads. */
@NullMarked
package dev.errata.internal.map;

import org.jspecify.annotations.NullMarked;
