/** Benchmarks. {@link dev.errata.benchmarks.Ratios} runs them all; classes are public because JMH needs them so. */
@NullMarked
package dev.errata.benchmarks;

import org.jspecify.annotations.NullMarked;
