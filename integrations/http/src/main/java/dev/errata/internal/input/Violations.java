package dev.errata.internal.input;

import dev.errata.http.InvalidRequest.Violation;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/**
 * The violations that Errata words itself. The text of a library's exception names classes and repeats the value, so
 * only a constraint's own message is ever passed on.
 */
public final class Violations {
    public static final boolean HAS_BEAN_VALIDATION = canLoad("jakarta.validation.ConstraintViolationException");

    public static final Violation UNREADABLE = new Violation("", "Readable", "the body is missing or cannot be read");

    private Violations() {}

    public static Violation wrongType(String field) {
        return new Violation(field, "Type", "has the wrong type");
    }

    public static Violation missing(String field) {
        return new Violation(field, "Required", "is missing");
    }

    static Violation unknown(String field) {
        return new Violation(field, "Known", "is not a known field");
    }

    static Violation refused(String field) {
        return new Violation(field, "Accepted", "has a value that is not accepted");
    }

    /** Validators report in no fixed order, and the same request should get the same answer. */
    public static List<Violation> sorted(Stream<Violation> violations) {
        return violations
                .distinct()
                .sorted(Comparator.comparing(Violation::field)
                        .thenComparing(Violation::constraint)
                        .thenComparing(Violation::message))
                .toList();
    }

    /** Whether the application has an optional library. */
    public static boolean canLoad(String className) {
        try {
            Class.forName(className, false, Violations.class.getClassLoader());
            return true;
        } catch (ClassNotFoundException | LinkageError absent) {
            return false;
        }
    }
}
