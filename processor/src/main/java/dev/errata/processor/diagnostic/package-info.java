/** The rules, their levels and how findings are reported, for the processor and the plugin alike. */
@NullMarked
package dev.errata.processor.diagnostic;

import org.jspecify.annotations.NullMarked;
