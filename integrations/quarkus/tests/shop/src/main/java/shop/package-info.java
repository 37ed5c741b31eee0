/** An application that knows nothing of Errata. */
@NullMarked
package shop;

import org.jspecify.annotations.NullMarked;
