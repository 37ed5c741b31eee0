package dev.errata.annotations;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Marks an error's accessor, or a record's component, as a secret. It prints as {@code [redacted]} and is left out of
 * attributes, problems and serialised exceptions. A field that restates a sensitive accessor is sensitive too.
 *
 * <pre>{@code
 * @ErrorType interface LockedOut { String user(); @Sensitive String resetToken(); }
 * }</pre>
 *
 * <p>In an {@link ErrorData} record only the marked component is hidden. Any other record with one is sensitive as a
 * whole, wherever it lies in a field's value.
 *
 * <p>The mark binds only Errata. Libraries that read fields directly, such as Gson and Kryo, see the value, and so does
 * the {@code toString} of your own record.
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.METHOD, ElementType.RECORD_COMPONENT})
public @interface Sensitive {}
