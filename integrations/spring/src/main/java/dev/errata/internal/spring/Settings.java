package dev.errata.internal.spring;

import org.springframework.core.env.Environment;
import org.springframework.util.ClassUtils;

/** The {@code errata.*} properties, which {@code spring-configuration-metadata.json} describes. */
public record Settings(
        boolean allProblems,
        boolean unwrapResults,
        boolean keepExceptions,
        boolean rollbackOnFailure,
        boolean strictFails,
        String challenge) {
    /** A class on the class path also works in test slices and with no application context, as a property would not. */
    private static final boolean STARTER = has("dev.errata.starter.ErrataStarter");

    public static Settings from(Environment environment) {
        return new Settings(
                environment.getProperty("errata.problems.all", Boolean.class, STARTER),
                environment.getProperty("errata.web.unwrap-results", Boolean.class, STARTER),
                environment.getProperty("errata.clients.keep-exceptions", Boolean.class, STARTER),
                environment.getProperty("errata.transactions.rollback-on-failure", Boolean.class, STARTER),
                environment.getProperty("errata.fails.strict", Boolean.class, false),
                environment.getProperty("errata.web.challenge", "Bearer"));
    }

    /** Whether the application has an optional library. */
    public static boolean has(String className) {
        return ClassUtils.isPresent(className, Settings.class.getClassLoader());
    }
}
