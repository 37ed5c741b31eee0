/** What a method of a declarative HTTP client throws or returns, for every client library. */
@NullMarked
package dev.errata.internal.client;

import org.jspecify.annotations.NullMarked;
