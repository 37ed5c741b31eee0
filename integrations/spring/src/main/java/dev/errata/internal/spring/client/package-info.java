/** Puts a received error into what Spring's clients throw. */
@NullMarked
package dev.errata.internal.spring.client;

import org.jspecify.annotations.NullMarked;
