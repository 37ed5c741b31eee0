/** The javac plugin, which checks errors where they are used. The only user of {@code com.sun.source}. */
@NullMarked
package dev.errata.processor.lint;

import org.jspecify.annotations.NullMarked;
