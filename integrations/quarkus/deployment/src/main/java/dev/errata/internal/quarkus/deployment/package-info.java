/** The part of the Quarkus extension that runs while the application is built. None of it is an API. */
@NullMarked
package dev.errata.internal.quarkus.deployment;

import org.jspecify.annotations.NullMarked;
