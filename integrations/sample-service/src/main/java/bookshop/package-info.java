/** A small bookshop, to copy from. It has no exception handler and no code that maps errors to responses. */
@NullMarked
package bookshop;

import org.jspecify.annotations.NullMarked;
