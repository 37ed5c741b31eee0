/** The kinds of link. Each owns its edges and its text, so that nothing above needs to ask which kind it has. */
@NullMarked
package dev.errata.internal.link;

import org.jspecify.annotations.NullMarked;
