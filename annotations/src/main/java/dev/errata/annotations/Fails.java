package dev.errata.annotations;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Lists the lead errors with which a method or constructor may end: returned in an {@code Err} or a {@code Result},
 * thrown, or inside a future or a {@code Mono}. The javac plugin holds the body to the list.
 *
 * <pre>
 * &#64;Fails({Missing.class, LockedOut.class})
 * Result&lt;User&gt; find(long id) { ... }
 * </pre>
 *
 * <p>On a type, the list is added to that of each method that is not private. An override with no list inherits one.
 * Faults are never listed: other exceptions, received errors, and the kinds {@code INTERNAL} and {@code DATA_LOSS}.
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.METHOD, ElementType.CONSTRUCTOR, ElementType.TYPE})
public @interface Fails {
    /** The errors' interfaces. A sentinel covers its descendants, and an empty list means none. */
    Class<?>[] value();
}
