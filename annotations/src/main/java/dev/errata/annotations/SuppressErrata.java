package dev.errata.annotations;

import java.lang.annotation.Documented;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;

/** Silences conventions in the annotated declaration and everything inside it. */
@Documented
@Retention(RetentionPolicy.CLASS)
public @interface SuppressErrata {
    /** Rule ids, such as {@code message-style}. */
    String[] value();
}
