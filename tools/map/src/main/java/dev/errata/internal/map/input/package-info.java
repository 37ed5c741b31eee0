/** Finds the class files and catalogues in jars, wars and folders. */
@NullMarked
package dev.errata.internal.map.input;

import org.jspecify.annotations.NullMarked;
