/** Writes the declarations that adopt an application's exceptions. {@link AdoptionSource} is the way in. */
@NullMarked
package dev.errata.internal.map.adopt;

import org.jspecify.annotations.NullMarked;
