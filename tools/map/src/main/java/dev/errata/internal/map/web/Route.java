package dev.errata.internal.map.web;

import dev.errata.internal.map.code.ClassInfo;
import dev.errata.internal.map.code.MethodInfo;

/**
 * One HTTP method on one path, and the method that handles it.
 *
 * @param controller the class whose instance is called, which may have inherited the handler
 */
public record Route(String method, String path, ClassInfo controller, MethodInfo handler, WebFramework framework) {
    /** Whose annotations map it. */
    public enum WebFramework {
        SPRING,
        JAKARTA_REST
    }

    /** Joins the parts of a path, each of which may or may not have a slash at either end. */
    static String join(String first, String second) {
        String rest = second.isEmpty() || second.startsWith("/") ? second : "/" + second;
        String path = (rest.isEmpty() ? first : first.replaceFirst("/$", "")) + rest;
        return path.startsWith("/") ? path : "/" + path;
    }
}
