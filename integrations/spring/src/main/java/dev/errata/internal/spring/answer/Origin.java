package dev.errata.internal.spring.answer;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Whose an exception is, by the packages of its class and supertypes. That says who is asked, never which status. */
public enum Origin {
    /** Spring's web framework, and its HTTP clients. */
    SPRING_WEB("org.springframework.web.", "org.springframework.http."),

    /** The servlet container. */
    CONTAINER("org.apache.catalina.", "org.apache.coyote.", "org.apache.tomcat.", "org.eclipse.jetty.", "io.undertow.");

    @SuppressWarnings("ImmutableEnumChecker") // List.of makes it.
    private final List<String> packages;

    Origin(String... packages) {
        this.packages = List.of(packages);
    }

    public boolean owns(Throwable thrown) {
        return owns(thrown.getClass());
    }

    private boolean owns(@Nullable Class<?> type) {
        return type != null
                && (packages.stream().anyMatch(type.getName()::startsWith)
                        || owns(type.getSuperclass())
                        || Stream.of(type.getInterfaces()).anyMatch(this::owns));
    }
}
