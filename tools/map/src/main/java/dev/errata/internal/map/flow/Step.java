package dev.errata.internal.map.flow;

import dev.errata.internal.map.code.MethodInfo;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * One method in a chain of calls, with the line on which it calls the next or makes the failure.
 *
 * @param className a binary name
 * @param file the source file's name, or null if the class was compiled without it
 * @param line 0 if the class was compiled without lines
 */
public record Step(
        String className, String method, @Nullable String file, int line) {
    private static final Pattern LAMBDA = Pattern.compile("^lambda\\$([^$]+)\\$.*");

    /** A lambda's line is given as one of the method in which it is written. */
    static Step of(MethodInfo method, int line) {
        return new Step(
                method.owner().name().replace('/', '.'),
                LAMBDA.matcher(method.name()).replaceFirst("$1"),
                method.owner().node().sourceFile,
                line);
    }
}
