/** Applies the rules to what was declared, keeps what is sound, and reports the rest. It reads no files. */
@NullMarked
package dev.errata.processor.check;

import org.jspecify.annotations.NullMarked;
