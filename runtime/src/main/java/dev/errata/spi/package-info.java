/** What generated code calls. It is stable, so that generated jars keep working, but it is not for use by hand. */
@NullMarked
package dev.errata.spi;

import org.jspecify.annotations.NullMarked;
