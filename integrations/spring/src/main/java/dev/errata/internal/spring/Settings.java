package dev.errata.internal.spring;

import static java.util.Objects.requireNonNullElse;

import org.jspecify.annotations.Nullable;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.bind.Binder;
import org.springframework.boot.context.properties.bind.DefaultValue;
import org.springframework.core.env.Environment;
import org.springframework.util.ClassUtils;

/** The {@code errata.*} properties. Spring Boot's processor makes their metadata from these records. */
@ConfigurationProperties("errata")
public record Settings(
        @DefaultValue Problems problems,
        @DefaultValue Web web,
        @DefaultValue FailsLists fails,
        @DefaultValue Clients clients,
        @DefaultValue RestClients restClient,
        @DefaultValue Transactions transactions,
        @DefaultValue OpenApi openapi) {
    /** A class on the class path also works in test slices and with no application context, as a property would not. */
    private static final boolean STARTER = has("dev.errata.starter.ErrataStarter");

    /**
     * What is answered as a problem.
     *
     * @param all Whether every failure of a request is answered as a problem, and not only yours. On by default with the starter.
     */
    public record Problems(@Nullable Boolean all) {}

    /**
     * Controllers and their answers.
     *
     * @param unwrapResults Whether a controller's Result.Ok is written as its value. On by default with the starter.
     * @param challenge The WWW-Authenticate header of a 401 that has none. An empty one sends none.
     */
    public record Web(
            @Nullable Boolean unwrapResults,
            @DefaultValue("Bearer") String challenge) {}

    /**
     * The check of an endpoint's list of errors.
     *
     * @param strict Whether an endpoint answers 500 for an error that is not in its list, and does not only log a warning. It is meant for tests.
     */
    public record FailsLists(@DefaultValue("false") boolean strict) {}

    /**
     * What clients throw.
     *
     * @param keepExceptions Whether RestClient throws Spring's own exception, with the received error as its cause. On by default with the starter.
     * @param typed Whether a client's method throws an error that is in its @Fails as that error's own exception class.
     */
    public record Clients(
            @Nullable Boolean keepExceptions,
            @DefaultValue("false") boolean typed) {}

    /**
     * Spring's HTTP clients.
     *
     * @param enabled Whether Spring's HTTP clients read received errors.
     */
    public record RestClients(@DefaultValue("true") boolean enabled) {}

    /**
     * Transactional methods.
     *
     * @param rollbackOnFailure Whether a transactional method that returns a failure rolls back. On by default with the starter.
     */
    public record Transactions(@Nullable Boolean rollbackOnFailure) {}

    /**
     * The document that springdoc makes.
     *
     * @param enabled Whether Errata describes errors and results in the OpenAPI document.
     */
    public record OpenApi(@DefaultValue("true") boolean enabled) {}

    /** For code that runs before beans are bound, such as a post-processor or a condition. */
    public static Settings from(Environment environment) {
        return Binder.get(environment).bindOrCreate("errata", Settings.class);
    }

    /** Whether the application has an optional library. */
    public static boolean has(String className) {
        return ClassUtils.isPresent(className, Settings.class.getClassLoader());
    }

    public boolean allProblems() {
        return requireNonNullElse(problems.all(), STARTER);
    }

    public boolean unwrapResults() {
        return requireNonNullElse(web.unwrapResults(), STARTER);
    }

    public boolean keepExceptions() {
        return requireNonNullElse(clients.keepExceptions(), STARTER);
    }

    public boolean rollbackOnFailure() {
        return requireNonNullElse(transactions.rollbackOnFailure(), STARTER);
    }
}
