/** Turns the model into files. The only user of JavaPoet. */
@NullMarked
package dev.errata.processor.write;

import org.jspecify.annotations.NullMarked;
