/** Settings. The errors declared here become {@code ConfigErrors}. */
@NullMarked
package sample.config;

import org.jspecify.annotations.NullMarked;
