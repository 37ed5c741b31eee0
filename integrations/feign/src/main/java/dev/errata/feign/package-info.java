/** Received errors and results in Feign's clients. Start with {@link dev.errata.feign.ErrataCapability}. */
@NullMarked
package dev.errata.feign;

import org.jspecify.annotations.NullMarked;
