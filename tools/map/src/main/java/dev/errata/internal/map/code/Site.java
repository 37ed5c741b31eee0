package dev.errata.internal.map.code;

import java.util.List;

/**
 * A place in a method's body.
 *
 * @param line 0 if the class was compiled without lines
 * @param catches the blocks around it, in the order in which an exception meets them
 */
public record Site(int line, List<Catch> catches) {
    /**
     * A {@code catch}, or a {@code finally}, which catches {@code Throwable} and throws it again.
     *
     * @param block the position at which it starts
     */
    public record Catch(String type, int block) {}
}
