/** What the transports share. It is not API. */
@NullMarked
package dev.errata.internal.http;

import org.jspecify.annotations.NullMarked;
