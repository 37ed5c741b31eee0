@NullMarked
package legacy.domain;

import org.jspecify.annotations.NullMarked;
