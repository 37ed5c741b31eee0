package dev.errata.internal.edge;

import dev.errata.http.InvalidRequest.Violation;
import dev.errata.internal.edge.Decision.Refusal;
import java.lang.reflect.Method;
import java.util.List;
import java.util.Optional;

/** The facts about one failed request that only its framework knows. An adapter overrides those that it has. */
public interface Framework {
    /** For a failure that comes from no framework. */
    Framework NONE = new Framework() {};

    /** The method that was chosen to handle a request, and the class on which it is called. */
    record Endpoint(Class<?> type, Method method) {}

    /** Whether the application throws this exception to choose a status, even if it puts a carrier under it. */
    default boolean choosesStatus(Throwable thrown) {
        return false;
    }

    /** Returns the status and headers that the framework gives a failure, or none if it takes it for a fault. */
    default Optional<Refusal> refusalOf(Chain failure) {
        return Optional.empty();
    }

    /** Returns what the exception says is wrong with the request, which for most exceptions is nothing. */
    default List<Violation> violationsIn(Throwable thrown) {
        return List.of();
    }

    /** Whether the failure only reports that the client has left. */
    default boolean isClientGone(Chain failure) {
        return false;
    }

    /** Returns the endpoint, if the request came so far. */
    default Optional<Endpoint> endpoint() {
        return Optional.empty();
    }
}
