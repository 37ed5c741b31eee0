package dev.errata.annotations;

import java.lang.annotation.Documented;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** One of the {@link ErrorType#fields} of an error. */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target({})
public @interface Field {
    /** The name of the record component and of its placeholder. */
    String name();

    /** Any type but an array or {@code void}. A generic class gets wildcards: {@code List<?>}. */
    Class<?> type() default String.class;

    /** Whether the field is {@link Sensitive}. */
    boolean sensitive() default false;
}
