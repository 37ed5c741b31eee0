package dev.errata.processor.model;

import java.util.List;

/**
 * A getter or a field of an adopted class.
 *
 * @param access what follows the dot, such as {@code getCode()} or {@code code}
 * @param constants those of its type, if that is an enum
 * @param throwsThrowable whether it declares something that {@code throws Exception} does not cover
 */
public record Property(String access, TypeRef type, Fit fit, List<String> constants, boolean throwsThrowable) {
    /** How its value becomes that of the field or condition that it is read for. */
    public sealed interface Fit {
        /** Java converts it unasked. */
        record Direct() implements Fit {}

        /** Java widens or boxes but does not do both, so an {@code int} is cast on its way to a {@code Long}. */
        record Widened(TypeRef primitive) implements Fit {}

        record WrongType() implements Fit {}

        /** Generated code cannot name its enum. */
        record Invisible() implements Fit {}

        /** Its enum is in a module that the domain's does not read. */
        record Unread(String module) implements Fit {}
    }

    public boolean fits() {
        return fit instanceof Fit.Direct || fit instanceof Fit.Widened;
    }

    public boolean isGetter() {
        return access.endsWith("()");
    }

    /** Returns the name of a property's usual getter. */
    public static String getterOf(String name) {
        return "get" + Words.capitalize(name);
    }
}
