package dev.errata.internal.input;

import dev.errata.http.InvalidRequest.Violation;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** What is needed of Jackson, whose versions 2 and 3 share no classes. */
interface JsonLibrary extends Naming {
    /** Jackson has one class of exception for an absent member and a mistyped one, so only its words tell them apart. */
    Pattern ABSENT = Pattern.compile("Missing |Null value for creator|Cannot map `null`|Invalid `null` value");

    Pattern ABSENT_TYPE_ID = Pattern.compile("Could not resolve subtype [^']*missing type id property '([^']+)'");

    /** Whether the application has its own mapper of this version. */
    boolean isConfigured();

    /** Returns the violation if the exception is this library's, and blames the JSON that it read. */
    Optional<Violation> violationIn(Throwable thrown);

    /** Returns one step of a path, from a member's name or else an element's index. */
    static String step(@Nullable String name, int index) {
        return name != null ? name : "[" + (index < 0 ? "" : index) + "]";
    }

    /** Returns the violation for well-formed JSON that does not fit its class at one place. */
    static Violation mismatch(String field, @Nullable String message) {
        Matcher typeId = ABSENT_TYPE_ID.matcher(String.valueOf(message));
        if (typeId.lookingAt()) {
            return Violations.missing(Naming.join(field, typeId.group(1)));
        }
        if (field.isEmpty()) {
            return Violations.UNREADABLE;
        }
        return ABSENT.matcher(String.valueOf(message)).lookingAt()
                ? Violations.missing(field)
                : Violations.wrongType(field);
    }
}
