/** Failures as HTTP responses and back, for any framework. */
@NullMarked
package dev.errata.http;

import org.jspecify.annotations.NullMarked;
