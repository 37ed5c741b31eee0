/** The starter, which has no API. */
@NullMarked
package dev.errata.starter;

import org.jspecify.annotations.NullMarked;
