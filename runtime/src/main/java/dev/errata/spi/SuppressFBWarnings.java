package dev.errata.spi;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Keeps SpotBugs, which goes by this simple name, from reporting on a generated class and those nested in it. It would
 * take an unmodifiable copy of a list for exposed state, and a user could not silence that.
 */
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.TYPE)
public @interface SuppressFBWarnings {}
