package dev.errata.spring.edge;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import dev.errata.Problem;
import dev.errata.spring.ProblemErrorHandler;
import jakarta.servlet.Filter;
import jakarta.servlet.http.HttpServletResponse;
import java.net.URI;
import java.util.List;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.springframework.boot.web.servlet.FilterRegistrationBean;
import org.springframework.context.annotation.Bean;
import org.springframework.http.HttpStatusCode;
import org.springframework.web.client.RestClient;
import org.springframework.web.client.RestTemplate;
import org.springframework.web.reactive.function.client.WebClient;

@Timeout(120)
class FormatMvcTest extends FormatServer {
    FormatMvcTest() {
        super(ServletEdge.class, HouseFormat.class, Outermost.class, ClientsTest.Beans.class);
    }

    /** What this filter refuses reaches Errata only as the container's error dispatch. */
    static class Outermost {
        @Bean
        FilterRegistrationBean<Filter> outermost() {
            FilterRegistrationBean<Filter> filter = new FilterRegistrationBean<>(
                    (request, response, chain) -> ((HttpServletResponse) response).sendError(403));
            filter.addUrlPatterns("/closed");
            filter.setOrder(Integer.MIN_VALUE);
            return filter;
        }
    }

    @Test
    @SuppressWarnings("removal") // RestTemplate, in Spring 7.
    void everyClientUsesTheReader() {
        URI uri = URI.create(app.url + "/throw/down-eof");
        RestClient.Builder byHand = RestClient.builder()
                .defaultStatusHandler(HttpStatusCode::isError, new ProblemErrorHandler(new HouseFormat().format()));
        List<ThrowingCallable> calls = List.of(
                () -> app.context
                        .getBean(RestClient.Builder.class)
                        .build()
                        .get()
                        .uri(uri)
                        .retrieve()
                        .body(String.class),
                () -> byHand.build().get().uri(uri).retrieve().body(String.class),
                () -> app.context.getBean(RestTemplate.class).getForObject(uri, String.class),
                () -> app.context.getBean(ClientsTest.Orders.class).get(uri),
                () -> app.context
                        .getBean(WebClient.Builder.class)
                        .build()
                        .get()
                        .uri(uri)
                        .retrieve()
                        .bodyToMono(String.class)
                        .block());

        assertThat(calls).allSatisfy(call -> {
            Throwable thrown = catchThrowable(call);
            assertThat(EdgeErrors.isStoreDown(thrown)).isTrue();
            assertThat(Problem.of(thrown).status()).isEqualTo(500);
        });
    }

    @Test
    void anErrorDispatchShowsTheClientsRequest() {
        assertThat(app.post("/closed", "{}").body()).contains("\"http_status\":403", "\"POST /closed\"");
    }

    @Test
    void aHandlersEntityHasTheFormatAndTheRequest() {
        assertThat(app.get("/throw/handler-asks").body()).contains("\"GET /throw/handler-asks\"");
    }
}
