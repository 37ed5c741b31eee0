/** The part of the Quarkus extension that runs in the application. None of it is an API. */
@NullMarked
package dev.errata.internal.quarkus;

import org.jspecify.annotations.NullMarked;
