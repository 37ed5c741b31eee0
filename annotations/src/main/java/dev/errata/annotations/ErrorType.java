package dev.errata.annotations;

import dev.errata.Kind;
import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Declares an error with fields and a cause. For an interface {@code InvalidPort}, the domain's class gains {@code
 * InvalidPortError}, {@code InvalidPortException}, {@code isInvalidPort} and {@code asInvalidPort}.
 *
 * <p>The fields are those in {@link #fields}, then the interface's own abstract accessors in source order.
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.TYPE)
public @interface ErrorType {
    /**
     * A template, in which <code>{port}</code> names a field and literal braces are doubled. By default the words of
     * the name: {@code invalid port}.
     */
    String message() default "";

    /**
     * What a person can do about it, as a template like {@link #message}. {@code Errors.print} shows it after the
     * message, and clients get it too. It is not inherited.
     */
    String hint() default "";

    /** The category. {@code UNKNOWN} counts as not stated, and inherits the parents' kind and status. */
    Kind kind() default Kind.UNKNOWN;

    /** With the domain's name, the identity outside the process. By default the name in capitals. */
    String code() default "";

    /** A status from 400 to 599 in place of the kind's own. It needs a kind, stated or inherited. */
    int httpStatus() default 0;

    /** The first fields. Declare a field with type arguments as an accessor instead. */
    Field[] fields() default {};

    /**
     * Exception classes of your own or from a jar that, with their subclasses, <em>are</em> this error: for helpers, the
     * kind, what a client sees and {@code @Fails}. The nearest adopted superclass wins, and a class of the JDK needs
     * {@link #when}. A field {@code x} is read from {@code x()}, {@code getX()}, {@code isX()} or the field {@code x}.
     */
    Class<? extends Throwable>[] adopts() default {};

    /**
     * Narrows {@link #adopts} to the instances whose property has one value, as in {@code "code=OUT_OF_STOCK"}. The
     * property is an enum, a string or a number. This wins over an adoption of the same class with no condition.
     */
    String when() default "";
}
