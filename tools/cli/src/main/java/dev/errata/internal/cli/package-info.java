/** The command line of the failure map. */
@NullMarked
package dev.errata.internal.cli;

import org.jspecify.annotations.NullMarked;
