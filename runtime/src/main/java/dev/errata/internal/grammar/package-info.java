/** What the processor and the runtime must agree on. The processor's jar holds its own copy of this package. */
@NullMarked
package dev.errata.internal.grammar;

import org.jspecify.annotations.NullMarked;
