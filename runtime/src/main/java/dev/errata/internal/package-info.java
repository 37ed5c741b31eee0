/**
 * The runtime's inside, which is not exported and is not API. Each package uses only those before it: {@code grammar},
 * {@code model}, {@code link}, {@code search}, {@code value}, {@code text}, {@code wire}, {@code group}.
 */
@NullMarked
package dev.errata.internal;

import org.jspecify.annotations.NullMarked;
