/** AssertJ assertions on errors. */
@NullMarked
package dev.errata.assertj;

import org.jspecify.annotations.NullMarked;
