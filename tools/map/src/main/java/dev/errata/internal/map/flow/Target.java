package dev.errata.internal.map.flow;

import dev.errata.internal.map.code.ClassInfo;
import dev.errata.internal.map.code.MethodInfo;
import org.jspecify.annotations.Nullable;

/**
 * A method that runs.
 *
 * @param self the exact class of {@code this}, where that is known and decides which methods it calls in turn
 */
public record Target(MethodInfo method, @Nullable ClassInfo self) {}
