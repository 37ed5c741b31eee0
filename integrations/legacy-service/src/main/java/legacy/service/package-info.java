@NullMarked
package legacy.service;

import org.jspecify.annotations.NullMarked;
