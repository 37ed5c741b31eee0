package dev.errata.internal.edge;

import dev.errata.Err;
import dev.errata.http.InvalidRequest.Violation;
import dev.errata.http.RequestErrors.InvalidRequestError;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What a failure is, as far as a client is concerned. {@link Policy} makes one, and {@link Renderer} its answer. */
public sealed interface Decision {
    /** Returns what failed, for logs and metrics, or null for a refusal that came with no exception. */
    @Nullable
    Err failure();

    /** One of the application's own errors leads the failure, and the client may see it. */
    record DeclaredError(Err failure) implements Decision {}

    /** The request was invalid. The failure is led by the error that holds the violations. */
    record BadInput(InvalidRequestError failure) implements Decision {
        BadInput(List<Violation> violations, Err cause) {
            this(new InvalidRequestError(violations, cause));
        }
    }

    /**
     * The framework, or the application through it, chose the status and the headers.
     *
     * @param members what the application wrote for the client, as members of a problem's body
     */
    record Refusal(
            int status,
            Map<String, List<String>> headers,
            Map<String, @Nullable Object> members,
            @Nullable Err failure) implements Decision {
        public Refusal(int status, Map<String, List<String>> headers) {
            this(status, headers, Map.of(), null);
        }

        public Refusal withMembers(Map<String, @Nullable Object> members) {
            return new Refusal(status, headers, members, failure);
        }

        /** Whether it can be rendered. Any other, such as a redirect, is for the framework to send. */
        public boolean isError() {
            return Outcomes.isError(status);
        }
    }

    /** Nobody is left to read an answer, and nothing is wrong with the server. */
    record ClientGone(Err failure) implements Decision {}

    /** The server is at fault, and the client learns only that. */
    record Fault(Err failure) implements Decision {}
}
