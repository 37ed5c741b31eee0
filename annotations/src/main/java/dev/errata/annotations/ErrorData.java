package dev.errata.annotations;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Marks a record that reaches clients as a JSON object, and not as its text, when an error's field holds it.
 *
 * <pre>{@code
 * @ErrorData record Violation(String field, String message, @Sensitive String value) {}
 * @ErrorType interface Rejected { List<Violation> violations(); }
 * }</pre>
 *
 * <p>Its {@link Sensitive} components are left out, and print as {@code [redacted]}. It may be generic, hold other such
 * records or itself, and come from another jar. An {@code asXxx} helper rebuilds it, unless it has a sensitive
 * component or its constructor throws.
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.TYPE)
public @interface ErrorData {}
