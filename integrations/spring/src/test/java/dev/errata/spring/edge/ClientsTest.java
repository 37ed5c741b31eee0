package dev.errata.spring.edge;

import static dev.errata.spring.edge.EdgeErrors.asMissing;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;
import static org.springframework.test.web.client.match.MockRestRequestMatchers.anything;
import static org.springframework.test.web.client.response.MockRestResponseCreators.withResourceNotFound;

import dev.errata.ErrException;
import dev.errata.Errors;
import dev.errata.Kind;
import dev.errata.Problem;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.net.URI;
import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.beans.BeanUtils;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.http.ResponseEntity;
import org.springframework.test.util.ReflectionTestUtils;
import org.springframework.test.web.client.MockRestServiceServer;
import org.springframework.util.ClassUtils;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RestController;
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

    @RestController
    static class Legacy {
        @GetMapping("/legacy")
        ResponseEntity<byte[]> closed() throws IOException {
            ByteArrayOutputStream body = new ByteArrayOutputStream();
            try (OutputStream gzip = new GZIPOutputStream(body)) {
                gzip.write("{\"domain\":\"shop\",\"code\":\"CLOSED\",\"detail\":\"fermé\"}".getBytes(ISO_8859_1));
            }
            return ResponseEntity.status(409)
                    .header("Content-Type", "application/problem+json;charset=ISO-8859-1")
                    .header("Content-Encoding", "gzip")
                    .body(body.toByteArray());
        }
    }

    @BeforeAll
    static void start() {
        plain = new App("", ServletEdge.class, Beans.class, Legacy.class);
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
    void aHandlerThatIsAddedToTheBuilderOrItsCloneComesFirst() {
        RestClient.Builder builder = plain.context.getBean(RestClient.Builder.class);
        assertThat(builder.baseUrl(plain.url)).isSameAs(builder);

        for (RestClient.Builder each : List.of(builder.clone(), builder)) {
            RestClient mine = each.defaultStatusHandler(status -> status.value() == 429, (request, response) -> {
                        throw new IllegalStateException("mine");
                    })
                    .build();

            assertThat(failureOf(mine, "/foreign")).hasMessage("mine");
            assertThat(asMissing(failureOf(mine, "/throw/missing"))).isPresent();
        }
    }

    @Test
    void everyClientReadsACompressedProblemInAnotherCharset() {
        URI uri = URI.create(plain.url + "/legacy");
        WebClient web = plain.context.getBean(WebClient.Builder.class).build();

        assertThat(List.of(
                        failureOf(clientOf(plain), uri.toString()),
                        failureOf(clientOf(starter), uri.toString()),
                        catchThrowable(
                                () -> plain.context.getBean(RestTemplate.class).getForObject(uri, String.class)),
                        catchThrowable(() -> plain.context.getBean(Orders.class).get(uri)),
                        catchThrowable(web.get().uri(uri).retrieve().bodyToMono(String.class)::block)))
                .allSatisfy(thrown -> assertThat(
                                Problem.received(thrown).orElseThrow().toMap())
                        .containsEntry("code", "CLOSED")
                        .containsEntry("detail", "fermé"));
    }

    /** It takes the steps of a test slice by reflection, since Boot 4 moved the customizer. */
    @Test
    void aMockServerIsFoundByTheBuilderThatTheApplicationIsGiven() {
        String three = "org.springframework.boot.test.web.client.MockServerRestClientCustomizer";
        String four = "org.springframework.boot.restclient.test.MockServerRestClientCustomizer";
        Object customizer = BeanUtils.instantiateClass(
                ClassUtils.resolveClassName(ClassUtils.isPresent(three, null) ? three : four, null));
        RestClient.Builder customized = RestClient.builder();
        ReflectionTestUtils.invokeMethod(customizer, "customize", customized);
        RestClient.Builder given = (RestClient.Builder)
                plain.context.getAutowireCapableBeanFactory().initializeBean(customized, "builder");

        MockRestServiceServer server = ReflectionTestUtils.invokeMethod(customizer, "getServer", given.baseUrl("/"));
        server.expect(anything()).andRespond(withResourceNotFound());

        assertThat(Errors.kindOf(failureOf(given.build(), "/7"))).isEqualTo(Kind.NOT_FOUND);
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
