package dev.errata.internal.spring.answer;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import dev.errata.internal.edge.Chain;
import dev.errata.internal.http.Json;
import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.SpringBootVersion;
import org.springframework.boot.context.properties.bind.Binder;
import org.springframework.context.ApplicationContext;
import org.springframework.context.MessageSource;
import org.springframework.http.MediaType;
import org.springframework.http.ProblemDetail;
import org.springframework.web.ErrorResponse;
import org.springframework.web.ErrorResponseException;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.context.WebApplicationContext;
import org.springframework.web.server.ResponseStatusException;

/**
 * Reads what the application wrote for the client into a refusal. A reason is often meant for the log, so it is sent
 * only where Spring Boot's own settings would send it.
 */
final class ClientTexts {
    private static final Pattern MESSAGE_PARAMETER = Pattern.compile("(^|&)message($|&|=(?!(?i)false($|&)))");

    private enum IncludeMessage {
        NEVER,
        ALWAYS,
        ON_PARAM
    }

    private final MessageSource messages;
    private final Supplier<ApplicationJson> json;
    private final IncludeMessage includeMessage;
    private final boolean problemDetails;

    ClientTexts(ApplicationContext context, Supplier<ApplicationJson> json) {
        Binder properties = Binder.get(context.getEnvironment());
        String errors = String.valueOf(SpringBootVersion.getVersion()).startsWith("3.") ? "server" : "spring.web";
        String stack = context instanceof WebApplicationContext ? "mvc" : "webflux";
        this.messages = new KnownMessages(context);
        this.json = json;
        this.includeMessage = properties
                .bind(errors + ".error.include-message", IncludeMessage.class)
                .orElse(IncludeMessage.NEVER);
        this.problemDetails = properties
                .bind("spring." + stack + ".problemdetails.enabled", Boolean.class)
                .orElse(false);
    }

    /** Returns the members for a reason, such as that of {@code sendError}. */
    Map<String, @Nullable Object> ofReason(@Nullable String reason, Caller caller) {
        boolean included = includeMessage == IncludeMessage.ALWAYS
                || (includeMessage == IncludeMessage.ON_PARAM
                        && MESSAGE_PARAMETER
                                .matcher(requireNonNullElse(caller.query(), ""))
                                .find());
        return included && reason != null && !reason.isEmpty() ? Map.of("detail", reason) : Map.of();
    }

    /** Returns the members for an exception that states its status. If they cannot be read, the status goes alone. */
    Map<String, @Nullable Object> in(Throwable source, Chain failure, Caller caller) {
        // Boot's advice sees only what a controller throws, and does not look under other exceptions.
        boolean advised =
                problemDetails && caller.handler() != null && failure.thrown().equals(Optional.of(source));
        try {
            if (source instanceof ErrorResponse response) {
                return isApplications(source.getClass()) ? in(response, advised, caller) : Map.of();
            }
            ResponseStatus stated = StatedStatus.annotationOn(source);
            return stated == null
                    ? Map.of()
                    : ofReason(messages.getMessage(stated.reason(), null, stated.reason(), caller.locale()), caller);
        } catch (IOException | RuntimeException unreadable) {
            Answers.LOG.warn("The body of a " + source.getClass().getName() + " could not be written", unreadable);
            return Map.of();
        }
    }

    private Map<String, @Nullable Object> in(ErrorResponse response, boolean advised, Caller caller)
            throws IOException {
        boolean detailIsReason = response instanceof ResponseStatusException exception
                && Objects.equals(exception.getReason(), exception.getBody().getDetail());
        ProblemDetail body = response.updateAndGetBody(messages, caller.locale());
        Map<String, @Nullable Object> members =
                advised || response.getStatusCode().is4xxClientError() ? membersOf(body) : new HashMap<>();
        if (detailIsReason && !advised) {
            members.remove("detail");
            members.putAll(ofReason(body.getDetail(), caller));
        }
        return members;
    }

    private Map<String, @Nullable Object> membersOf(ProblemDetail body) throws IOException {
        ProblemDetail blank = ProblemDetail.forStatus(body.getStatus());
        if (body.getClass() == ProblemDetail.class && body.equals(blank)) {
            return new HashMap<>();
        }
        Map<String, @Nullable Object> members =
                Json.readObject(new String(json.get().write(body, MediaType.APPLICATION_JSON), UTF_8));
        // Spring's phrase for a status was not written by the application, and may be older than ours.
        members.remove("title", blank.getTitle());
        return members;
    }

    /** The texts of Spring's own exceptions name classes, and repeat what was rejected. */
    private static boolean isApplications(Class<?> type) {
        return type == ErrorResponseException.class
                || type == ResponseStatusException.class
                || !type.getName().startsWith("org.springframework.");
    }
}
