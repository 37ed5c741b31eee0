package dev.errata.spring;

import dev.errata.internal.spring.client.ResultBodies;
import java.util.Objects;
import org.springframework.web.service.invoker.HttpExchangeAdapter;

/**
 * Lets an HTTP interface that is a bean return {@code Result<T>} from any client. One from Spring Boot's {@code
 * RestClient.Builder} or {@code WebClient.Builder}, or from {@code @ImportHttpServices}, can do so already.
 *
 * <pre>{@code
 * HttpServiceProxyFactory.builderFor(ResultAdapter.of(RestTemplateAdapter.create(template)))
 * }</pre>
 */
public final class ResultAdapter {
    private ResultAdapter() {}

    /** Returns an adapter that reads the body of a success as the {@code T} of a {@code Result<T>}. */
    public static HttpExchangeAdapter of(HttpExchangeAdapter adapter) {
        return ResultBodies.before(Objects.requireNonNull(adapter, "there is no adapter to read results with"));
    }
}
