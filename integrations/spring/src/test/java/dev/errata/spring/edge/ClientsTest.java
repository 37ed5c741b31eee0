package dev.errata.spring.edge;

import static dev.errata.spring.edge.EdgeErrors.asMissing;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import dev.errata.ErrException;
import dev.errata.Errors;
import dev.errata.Problem;
import java.net.URI;
import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.test.util.ReflectionTestUtils;
import org.springframework.web.client.HttpClientErrorException;
import org.springframework.web.client.RestClient;
import org.springframework.web.client.RestTemplate;
import org.springframework.web.client.support.RestClientAdapter;
import org.springframework.web.reactive.function.client.WebClient;
import org.springframework.web.reactive.function.client.WebClientResponseException;
import org.springframework.web.service.annotation.GetExchange;
import org.springframework.web.service.invoker.HttpServiceProxyFactory;

@Timeout(120)
@SuppressWarnings("removal") // RestTemplate, in Spring 7.
class ClientsTest {
    private static App plain;
    private static App starter;

    interface Orders {
        @GetExchange
        String get(URI uri);
    }

    @Configuration(proxyBeanMethods = false)
    static class Beans {
        @Bean
        RestTemplate template() {
            return new RestTemplate();
        }

        @Bean
        Orders orders() {
            return HttpServiceProxyFactory.builderFor(RestClientAdapter.create(RestClient.create()))
                    .build()
                    .createClient(Orders.class);
        }
    }

    @BeforeAll
    static void start() {
        plain = new App("", ServletEdge.class, Beans.class);
        starter = new App(App.STARTER, ServletEdge.class);
    }

    @AfterAll
    static void stop() {
        plain.close();
        starter.close();
    }

    private static RestClient clientOf(App app) {
        return app.context.getBean(RestClient.Builder.class).baseUrl(app.url).build();
    }

    private static Throwable failureOf(RestClient client, String path) {
        return catchThrowable(() -> client.get().uri(path).retrieve().body(String.class));
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void anotherServersAnswerIsWholeInSpringsException(boolean keep) {
        Throwable thrown = failureOf(clientOf(keep ? starter : plain), "/foreign");

        assertThat(thrown).isInstanceOf(keep ? HttpClientErrorException.TooManyRequests.class : ErrException.class);
        HttpClientErrorException springs = Errors.as(thrown, HttpClientErrorException.TooManyRequests.class)
                .orElseThrow();
        assertThat(springs).hasMessageContaining("/foreign");
        assertThat(springs.getResponseBodyAs(Edge.Receipt.class)).isEqualTo(new Edge.Receipt(7));
        assertThat(springs.getResponseHeaders().getFirst("Retry-After")).isEqualTo("30");
        assertThat(Problem.received(thrown).flatMap(Problem::retryAfter)).contains(Duration.ofSeconds(30));
        assertThat(asMissing(failureOf(clientOf(keep ? starter : plain), "/throw/missing")))
                .contains(Edge.ERR_MISSING);
    }

    @Test
    void aHandlerThatIsAddedByMutateComesFirst() {
        RestClient mine = clientOf(plain)
                .mutate()
                .build()
                .mutate()
                .defaultStatusHandler(status -> status.value() == 429, (request, response) -> {
                    throw new IllegalStateException("mine");
                })
                .build();

        assertThat(failureOf(mine, "/foreign")).hasMessage("mine");
        assertThat(asMissing(failureOf(mine, "/throw/missing"))).isPresent();
    }

    @Test
    void theOtherClientsKeepSpringsExceptionWithTheErrorAsItsCause() {
        URI uri = URI.create(plain.url + "/throw/missing");
        WebClient web = plain.context.getBean(WebClient.Builder.class).build();
        RestTemplate built = ReflectionTestUtils.invokeMethod(plain.context.getBean("restTemplateBuilder"), "build");

        List<Throwable> blocking = List.of(
                catchThrowable(() -> built.getForObject(uri, String.class)),
                catchThrowable(() -> plain.context.getBean(RestTemplate.class).getForObject(uri, String.class)),
                catchThrowable(() -> plain.context.getBean(Orders.class).get(uri)));
        List<Throwable> reactive = List.of(
                catchThrowable(() ->
                        web.get().uri(uri).retrieve().bodyToMono(String.class).block()),
                catchThrowable(() -> web.get()
                        .uri(uri)
                        .exchangeToMono(response -> response.createError())
                        .block()));

        assertThat(blocking).hasOnlyElementsOfType(HttpClientErrorException.NotFound.class);
        assertThat(reactive).hasOnlyElementsOfType(WebClientResponseException.NotFound.class);
        assertThat(Stream.concat(blocking.stream(), reactive.stream()))
                .allSatisfy(thrown -> assertThat(asMissing(thrown.getCause())).contains(Edge.ERR_MISSING));
    }
}
