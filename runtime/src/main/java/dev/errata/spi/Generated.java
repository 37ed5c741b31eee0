package dev.errata.spi;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Marks each class, nested or not, that the processor wrote. Linters and coverage tools go by this simple name, and unlike the JDK's
 * annotation it does not need the {@code java.compiler} module.
 */
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.TYPE)
public @interface Generated {}
