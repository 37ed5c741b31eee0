package adoption;

import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Map;
import tools.jackson.databind.json.JsonMapper;

/**
 * One request of {@code exchanges.json}, with what it provokes and how the service answered it before Errata.
 *
 * @param request its method and path
 * @param body JSON, unless there is a {@code contentType}
 * @param endpoint the method and path pattern that it reaches, if any
 * @param handler that endpoint's class and method
 * @param exception the class of the innermost exception that reaches Spring's resolvers, if any
 */
record Exchange(
        String name,
        String request,
        String body,
        String contentType,
        Boolean anonymous,
        String endpoint,
        String handler,
        String exception,
        Recorded answer) {
    /** An answer, with the headers that are not the same for all. */
    record Recorded(int status, Map<String, String> headers, String body) {}

    static List<Exchange> all() throws IOException {
        try (InputStream json = Exchange.class.getResourceAsStream("/exchanges.json")) {
            return List.of(new JsonMapper().readValue(json, Exchange[].class));
        }
    }
}
