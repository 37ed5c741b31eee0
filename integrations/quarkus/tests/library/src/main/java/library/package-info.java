/** Endpoints that use Errata with each extension that it knows. */
@NullMarked
package library;

import org.jspecify.annotations.NullMarked;
