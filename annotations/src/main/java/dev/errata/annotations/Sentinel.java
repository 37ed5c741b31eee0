package dev.errata.annotations;

import dev.errata.Kind;
import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Declares an error with no fields. For an interface {@code NotFound}, the domain's class gains {@code ERR_NOT_FOUND},
 * {@code NotFoundError}, {@code NotFoundException} and {@code isNotFound}.
 *
 * <p>A declared error that extends a sentinel is also that sentinel.
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.TYPE)
public @interface Sentinel {
    /** The text, with literal braces doubled. By default the words of the name: {@code not found}. */
    String message() default "";

    /**
     * What a person can do about it, as in {@code "run login first"}, with literal braces doubled. {@code Errors.print}
     * shows it after the message, and clients get it too. It is not inherited.
     */
    String hint() default "";

    /** The category. {@code UNKNOWN} counts as not stated, and inherits the parents' kind and status. */
    Kind kind() default Kind.UNKNOWN;

    /** With the domain's name, the identity outside the process. By default the name in capitals: {@code NOT_FOUND}. */
    String code() default "";

    /** A status from 400 to 599 in place of the kind's own. It needs a kind, stated or inherited. */
    int httpStatus() default 0;

    /**
     * Exception classes that, with their subclasses, count as this one sentinel for {@code isXxx} and {@code
     * Errors.is}. They gain no kind or status, and do not count as this sentinel's parents or children.
     */
    Class<? extends Throwable>[] matches() default {};

    /**
     * Exception classes of your own or from a jar that, with their subclasses, <em>are</em> this error: for helpers, the
     * kind, what a client sees and {@code @Fails}. The nearest adopted superclass wins, and a class of the JDK needs
     * {@link #when}.
     */
    Class<? extends Throwable>[] adopts() default {};

    /**
     * Narrows {@link #adopts} to the instances whose property has one value, as in {@code "code=OUT_OF_STOCK"}. The
     * property is an enum, a string or a number. This wins over an adoption of the same class with no condition.
     */
    String when() default "";
}
