package dev.errata.annotations;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Marks the one {@code Duration} field of an error that says how long a client should wait. It is sent as HTTP's {@code
 * Retry-After}, in seconds rounded up, and as gRPC's {@code RetryInfo}. A null value sends neither. A field that restates
 * a marked accessor is marked too.
 *
 * <pre>{@code
 * @ErrorType(kind = Kind.RESOURCE_EXHAUSTED) interface TooFast { @RetryAfter Duration delay(); }
 * }</pre>
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.METHOD)
public @interface RetryAfter {}
