/** Messages, formats, attributes and reports: the text that stays in the process and its logs. Nothing here throws. */
@NullMarked
package dev.errata.internal.text;

import org.jspecify.annotations.NullMarked;
