package dev.errata;

import java.lang.annotation.ElementType;
import java.lang.annotation.Target;

/** Tells NullAway, which goes by this simple name, when a nullable result is not null. */
@Target(ElementType.METHOD)
@interface Contract {
    String value();
}
