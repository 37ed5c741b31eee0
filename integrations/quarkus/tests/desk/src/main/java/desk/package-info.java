/** An application that keeps its own error body. */
@NullMarked
package desk;

import org.jspecify.annotations.NullMarked;
