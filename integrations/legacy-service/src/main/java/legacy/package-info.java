@NullMarked
package legacy;

import org.jspecify.annotations.NullMarked;
