/** The annotation processor. Its subpackages are public only to each other, and are not an API. */
@NullMarked
package dev.errata.processor;

import org.jspecify.annotations.NullMarked;
