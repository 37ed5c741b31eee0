@NullMarked
package legacy.exception;

import org.jspecify.annotations.NullMarked;
