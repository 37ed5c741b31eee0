/** What we know of other libraries, as data. The rules and the inference of failures both read it. */
@NullMarked
package dev.errata.processor.library;

import org.jspecify.annotations.NullMarked;
