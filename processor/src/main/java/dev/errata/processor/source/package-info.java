/** Questions about javac's trees and their types, for the plugin. */
@NullMarked
package dev.errata.processor.source;

import org.jspecify.annotations.NullMarked;
