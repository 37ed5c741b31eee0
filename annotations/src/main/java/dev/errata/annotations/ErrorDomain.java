package dev.errata.annotations;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** On a package, names its domain. On a type, gives the errors inside it a domain and a class of their own. */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target({ElementType.PACKAGE, ElementType.TYPE})
public @interface ErrorDomain {
    /**
     * The domain's name outside the process, made of letters, digits, dots, hyphens and underscores. By default the
     * qualified name of the package or type.
     */
    String name() default "";

    /** The simple name of the generated class, which ends in {@code Errors}. */
    String className() default "";

    /**
     * The address of each error's page, such as <code>https://example.com/errors/{code}</code>. It is absolute, and its
     * only placeholder is <code>{code}</code>. It is sent as a problem's {@code type} and as gRPC's {@code Help}.
     */
    String docs() default "";
}
