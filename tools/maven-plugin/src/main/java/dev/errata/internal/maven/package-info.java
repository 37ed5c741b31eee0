/** The goals of the Maven plugin. */
@NullMarked
package dev.errata.internal.maven;

import org.jspecify.annotations.NullMarked;
