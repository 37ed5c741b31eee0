/** Puts a received error into what Spring's clients throw, and lets an HTTP interface return a result. */
@NullMarked
package dev.errata.internal.spring.client;

import org.jspecify.annotations.NullMarked;
