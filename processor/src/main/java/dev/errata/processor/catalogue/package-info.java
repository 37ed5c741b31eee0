/** Writes, reads and compares catalogues. */
@NullMarked
package dev.errata.processor.catalogue;

import org.jspecify.annotations.NullMarked;
