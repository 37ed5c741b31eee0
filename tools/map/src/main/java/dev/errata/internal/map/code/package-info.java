/** Classes, and what each method does with its values. */
@NullMarked
package dev.errata.internal.map.code;

import org.jspecify.annotations.NullMarked;
