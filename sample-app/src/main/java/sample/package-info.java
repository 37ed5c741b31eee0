/** A small user directory that shows Errata at work. */
@NullMarked
package sample;

import org.jspecify.annotations.NullMarked;
