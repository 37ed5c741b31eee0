/** The {@code import} command. The errors declared here become {@code ImportsErrors}. */
@NullMarked
package sample.imports;

import org.jspecify.annotations.NullMarked;
