/**
 * Turns bad input into violations, named as the client wrote them. Bean Validation and both versions of Jackson are
 * optional, so a class that uses one is loaded only once that library is known to be present.
 */
@NullMarked
package dev.errata.internal.input;

import org.jspecify.annotations.NullMarked;
