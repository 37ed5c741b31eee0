/** The directory. The errors declared here become {@code UsersErrors}. */
@NullMarked
package sample.users;

import org.jspecify.annotations.NullMarked;
