package dev.errata.spring.edge;

import static dev.errata.spring.edge.Wholesaler.BOOK;
import static dev.errata.spring.edge.WholesalerErrors.ERR_ON_STRIKE;
import static dev.errata.spring.edge.WholesalerErrors.asNoSuchBook;
import static dev.errata.spring.edge.WholesalerErrors.isOnStrike;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import dev.errata.Errors;
import dev.errata.Problem;
import dev.errata.Result;
import dev.errata.annotations.Fails;
import dev.errata.spring.ResultAdapter;
import dev.errata.spring.edge.Wholesaler.AllBooks;
import dev.errata.spring.edge.Wholesaler.Book;
import dev.errata.spring.edge.Wholesaler.ReactiveBooks;
import dev.errata.spring.edge.WholesalerErrors.NoSuchBookError;
import dev.errata.spring.edge.WholesalerErrors.NoSuchBookException;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.context.annotation.Lazy;
import org.springframework.core.ParameterizedTypeReference;
import org.springframework.http.ResponseEntity;
import org.springframework.http.converter.HttpMessageConversionException;
import org.springframework.web.bind.annotation.ExceptionHandler;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.client.HttpClientErrorException;
import org.springframework.web.client.HttpServerErrorException;
import org.springframework.web.client.RestClient;
import org.springframework.web.client.RestTemplate;
import org.springframework.web.client.support.RestClientAdapter;
import org.springframework.web.client.support.RestTemplateAdapter;
import org.springframework.web.reactive.function.client.WebClient;
import org.springframework.web.reactive.function.client.WebClientResponseException;
import org.springframework.web.reactive.function.client.support.WebClientAdapter;
import org.springframework.web.service.invoker.HttpExchangeAdapter;
import org.springframework.web.service.invoker.HttpServiceProxyFactory;
import org.springframework.web.util.DefaultUriBuilderFactory;

@Tag("large")
@Timeout(120)
@SuppressWarnings("removal") // RestTemplate, in Spring 7.
class TypedClientsTest {
    private static App app;

    /** They are lazy, since the port is known only once the application has started. */
    @Lazy
    @Configuration(proxyBeanMethods = false)
    static class Clients {
        @Bean
        AllBooks restClient(RestClient.Builder builder) {
            return create(RestClientAdapter.create(builder.baseUrl(app.url).build()));
        }

        @Bean
        AllBooks webClient(WebClient.Builder builder) {
            return create(WebClientAdapter.create(builder.baseUrl(app.url).build()));
        }

        @Bean
        AllBooks restTemplate() {
            RestTemplate template = new RestTemplate();
            template.setUriTemplateHandler(new DefaultUriBuilderFactory(app.url));
            return HttpServiceProxyFactory.builderFor(ResultAdapter.of(RestTemplateAdapter.create(template)))
                    .build()
                    .createClient(AllBooks.class);
        }

        @Bean
        AllBooks ownWebClient() {
            return create(ResultAdapter.of(WebClientAdapter.create(WebClient.create(app.url))));
        }

        @Bean
        AllBooks unadapted() {
            return create(RestClientAdapter.create(RestClient.create(app.url)));
        }

        @Bean
        AllBooks ownHandler(RestClient.Builder builder) {
            builder.defaultStatusHandler(status -> status.value() == 404, (request, response) -> {
                throw ERR_ON_STRIKE.toException();
            });
            return restClient(builder);
        }

        @Bean
        AllBooks unreachable(RestClient.Builder builder) {
            return create(RestClientAdapter.create(builder.baseUrl(closedPort()).build()));
        }

        @Bean
        ReactiveBooks reactive(WebClient.Builder builder) {
            return HttpServiceProxyFactory.builderFor(
                            WebClientAdapter.create(builder.baseUrl(app.url).build()))
                    .build()
                    .createClient(ReactiveBooks.class);
        }

        private static AllBooks create(HttpExchangeAdapter adapter) {
            return HttpServiceProxyFactory.builderFor(adapter).build().createClient(AllBooks.class);
        }

        private static String closedPort() {
            try (ServerSocket socket = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
                return "http://127.0.0.1:" + socket.getLocalPort();
            } catch (IOException e) {
                throw new AssertionError(e);
            }
        }
    }

    @RestController
    static class Front {
        @GetMapping("/front/returned")
        @Fails({})
        Result<Book> returned() {
            return books("restClient").find("9");
        }

        @GetMapping("/front/thrown")
        @Fails({})
        Book thrown() {
            return books("restClient").get("9");
        }

        @GetMapping("/front/caught")
        String caught() {
            AllBooks books = books("restClient");
            String isbn = "9";
            try {
                return books.get(isbn).toString();
            } catch (NoSuchBookException e) {
                return "ask again for " + e.error().isbn();
            }
        }

        @GetMapping("/front/unlisted")
        Book unlisted() {
            return books("restClient").get("strike");
        }

        @ExceptionHandler
        ResponseEntity<String> down(HttpServerErrorException e) {
            return ResponseEntity.status(502).body("the wholesaler is down");
        }
    }

    @BeforeAll
    static void start() {
        app = new App(
                App.STARTER + " --errata.clients.typed=true",
                ServletEdge.class,
                Wholesaler.class,
                Clients.class,
                Front.class);
    }

    @AfterAll
    static void stop() {
        app.close();
    }

    private static AllBooks books(String name) {
        return app.context.getBean(name, AllBooks.class);
    }

    static Stream<String> adapters() {
        return Stream.of("restClient", "webClient", "restTemplate", "ownWebClient");
    }

    @Test
    void aSuccessIsReadWithTheApplicationsOwnSettings() {
        assertThat(app.get("/books/1").body()).contains("page_count");
        for (String client : List.of("restClient", "webClient")) {
            assertThat(books(client).find("1")).isEqualTo(Result.ok(BOOK));
            assertThat(books(client).echo(List.of(BOOK))).isEqualTo(Result.ok(List.of(BOOK)));
        }
    }

    @ParameterizedTest
    @MethodSource("adapters")
    void aSuccessIsAnOkEvenWithNoBody(String client) {
        assertThat(books(client).find("plain")).isEqualTo(Result.ok(new Book("plain", 7)));
        assertThat(books(client).find("empty")).isEqualTo(Result.ok(null));
        assertThat(books(client).check("1")).isEqualTo(Result.ok(null));
    }

    @ParameterizedTest
    @MethodSource("adapters")
    void anErrorResponseIsAFailure(String client) {
        Result<Book> missing = books(client).find("9");

        assertThat(asNoSuchBook(missing.err())).contains(new NoSuchBookError("9"));
        assertThatThrownBy(missing::orElseThrow).isInstanceOf(NoSuchBookException.class);
        assertThat(isOnStrike(books(client).check("strike").err())).isTrue();
        assertThat(Problem.received(books(client).find("teapot").err()).map(Problem::status))
                .contains(418);
    }

    @ParameterizedTest
    @MethodSource("adapters")
    void onlyAListedErrorIsThrownAsItsOwnClass(String client) {
        var listed = (NoSuchBookException) catchThrowable(() -> books(client).get("9"));
        Throwable unlisted = catchThrowable(() -> books(client).get("strike"));

        assertThat(listed.error().isbn()).isEqualTo("9");
        assertThat(listed.getCause())
                .isInstanceOfAny(HttpClientErrorException.NotFound.class, WebClientResponseException.NotFound.class);
        assertThat(unlisted).isInstanceOfAny(HttpServerErrorException.class, WebClientResponseException.class);
        assertThat(isOnStrike(unlisted)).isTrue();
    }

    @Test
    void aMonoEndsInTheSameWays() {
        ReactiveBooks books = app.context.getBean(ReactiveBooks.class);

        assertThat(books.find("1").block()).isEqualTo(Result.ok(BOOK));
        assertThat(books.find("empty").block()).isEqualTo(Result.ok(null));
        assertThatThrownBy(books.find("9").block()::orElseThrow).isInstanceOf(NoSuchBookException.class);
        assertThatThrownBy(books.get("9")::block).isInstanceOf(NoSuchBookException.class);
        assertThatThrownBy(books.editions("9")::blockLast).isInstanceOf(NoSuchBookException.class);
    }

    @Test
    void aBrokenConnectionIsAFailure() {
        assertThat(Errors.as(books("unreachable").find("1").err(), IOException.class))
                .isPresent();
    }

    @Test
    void aListedErrorIsCaughtAndIsNotForwarded() {
        assertThat(app.get("/front/caught").body()).isEqualTo("ask again for 9");
        for (String path : List.of("/front/returned", "/front/thrown")) {
            Problem answer = app.get(path).problem();
            assertThat(answer.status()).isEqualTo(500);
            assertThat(answer.code()).isNull();
        }
    }

    @Test
    void theApplicationsOwnHandlersComeFirst() {
        assertThat(Problem.of(books("ownHandler").find("9").err()).code()).isEqualTo("ON_STRIKE");
        assertThat(app.get("/front/unlisted").body()).isEqualTo("the wholesaler is down");
    }

    @Test
    void aDefaultMethodEndsAsItWasWritten() {
        assertThatThrownBy(() -> books("restClient").byHand("9")).isInstanceOf(NoSuchBookException.class);
    }

    @Test
    void aClientThatCannotReadAResultNamesTheFix() {
        assertThat(books("unadapted").find("1").err().fullMessage()).contains("ResultAdapter.of");
        assertThat(books("unadapted").find("empty")).isEqualTo(Result.ok(null));
    }

    @Test
    void aClientThatIsAskedDirectlyReadsAResultAsBefore() {
        RestClient client =
                app.context.getBean(RestClient.Builder.class).baseUrl(app.url).build();

        assertThatThrownBy(() ->
                        client.get().uri("/books/1").retrieve().body(new ParameterizedTypeReference<Result<Book>>() {}))
                .isInstanceOf(HttpMessageConversionException.class);
    }
}
