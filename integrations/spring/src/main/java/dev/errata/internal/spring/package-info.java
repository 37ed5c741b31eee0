/** The inside of {@code errata-spring}. Neither this package nor those under it are API. */
@NullMarked
package dev.errata.internal.spring;

import org.jspecify.annotations.NullMarked;
