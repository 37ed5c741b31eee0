@NullMarked
package legacy.web;

import org.jspecify.annotations.NullMarked;
