/** Plain records, with no compiler types: what was declared, and what is to be generated. */
@NullMarked
package dev.errata.processor.model;

import org.jspecify.annotations.NullMarked;
