package dev.errata.internal.map;

import dev.errata.internal.map.flow.Step;
import dev.errata.internal.map.web.Status;
import dev.errata.internal.openapi.CataloguedError;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** How each endpoint of an application can fail, in order of path and method. */
public record FailureMap(List<Endpoint> endpoints) {
    /**
     * One HTTP method on one path.
     *
     * @param method in capitals, or {@code ANY} if the mapping names none
     * @param handler as in {@code shop.OrderController#place}
     * @param failures in order of status, with unknown ones last, and then of exception and code
     */
    public record Endpoint(String method, String path, String handler, List<Failure> failures) {}

    /**
     * One way in which an endpoint can fail.
     *
     * @param exception the binary name of its class, which for a declared error that adopts none is the generated one
     * @param error the declared error that it is, if any
     * @param own whether the exception's class is among those that were looked into
     * @param calls the shortest chain, from the handler down to where the failure is made. It is never empty.
     */
    public record Failure(
            Status status, String exception, @Nullable CataloguedError error, boolean own, List<Step> calls) {}
}
