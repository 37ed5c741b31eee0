package dev.errata.feign;

import static dev.errata.feign.WholesalerErrors.isNoSuchBook;
import static dev.errata.feign.WholesalerErrors.isOnStrike;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.errata.Errors;
import dev.errata.Result;
import dev.errata.annotations.Fails;
import dev.errata.feign.Wholesaler.NoSuchBook;
import dev.errata.feign.WholesalerErrors.NoSuchBookException;
import dev.errata.http.ErrorMapper;
import feign.FeignException;
import feign.codec.ErrorDecoder;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Function;
import java.util.function.Supplier;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.EnableAutoConfiguration;
import org.springframework.cloud.client.circuitbreaker.CircuitBreaker;
import org.springframework.cloud.client.circuitbreaker.CircuitBreakerFactory;
import org.springframework.cloud.client.circuitbreaker.ConfigBuilder;
import org.springframework.cloud.client.circuitbreaker.NoFallbackAvailableException;
import org.springframework.cloud.openfeign.EnableFeignClients;
import org.springframework.cloud.openfeign.FeignClient;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.ExceptionHandler;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RestController;

@Tag("large")
@Timeout(120)
class SpringCloudTest {
    private static final List<Throwable> MAPPED = new CopyOnWriteArrayList<>();
    private static final List<Throwable> COUNTED = new CopyOnWriteArrayList<>();

    private static Wholesaler wholesaler;
    private static ConfigurableApplicationContext context;

    /** Its JSON member is {@code page_count}, which only the application's own settings can read. */
    record Book(int pageCount) {}

    interface Api {
        @GetMapping("/books/{isbn}")
        @Fails(NoSuchBook.class)
        Result<Book> find(@PathVariable String isbn);

        @GetMapping("/books/{isbn}")
        @Fails(NoSuchBook.class)
        Book get(@PathVariable String isbn);
    }

    @FeignClient(name = "books", url = "${wholesaler}")
    interface Books extends Api {}

    @FeignClient(name = "decoded", url = "${wholesaler}", configuration = OwnDecoder.class)
    interface Decoded extends Api {}

    @FeignClient(name = "guarded", url = "${wholesaler}", fallback = Shelf.class)
    interface Guarded {
        @GetMapping("/books/{isbn}")
        Result<Book> find(@PathVariable String isbn);
    }

    @FeignClient(name = "unguarded", url = "${wholesaler}")
    interface Unguarded extends Api {}

    static class Shelf implements Guarded {
        @Override
        public Result<Book> find(String isbn) {
            return Result.ok(new Book(1));
        }
    }

    static class OwnDecoder {
        @Bean
        ErrorDecoder decoder() {
            return (method, response) -> new NoSuchElementException();
        }
    }

    /**
     * Counts what fails, and never opens. Spring turns breakers on for every client or for none, so this one stays out
     * of the way of {@link Books} and {@link Decoded}.
     */
    static class Breakers extends CircuitBreakerFactory<Object, ConfigBuilder<Object>> {
        @Override
        public CircuitBreaker create(String id) {
            return new CircuitBreaker() {
                @Override
                public <T> T run(Supplier<T> call) {
                    return id.startsWith("Unguarded") ? CircuitBreaker.super.run(call) : call.get();
                }

                @Override
                public <T> T run(Supplier<T> call, Function<Throwable, T> fallback) {
                    try {
                        return call.get();
                    } catch (RuntimeException e) {
                        COUNTED.add(e);
                        return fallback.apply(e);
                    }
                }
            };
        }

        @Override
        protected ConfigBuilder<Object> configBuilder(String id) {
            return Object::new;
        }

        @Override
        public void configureDefault(Function<String, Object> settings) {}
    }

    @Configuration(proxyBeanMethods = false)
    @EnableAutoConfiguration
    @EnableFeignClients(clients = {Books.class, Decoded.class, Guarded.class, Unguarded.class})
    static class Shop {
        @Bean
        ErrorMapper mapper() {
            return thrown -> {
                MAPPED.add(thrown);
                return null;
            };
        }
    }

    @RestController
    record Front(Books books) {
        @GetMapping("/returned/{isbn}")
        @Fails({})
        Result<Book> returned(@PathVariable String isbn) {
            return books.find(isbn);
        }

        @GetMapping("/thrown/{isbn}")
        @Fails({})
        Book thrown(@PathVariable String isbn) {
            return books.get(isbn);
        }

        @ExceptionHandler
        ResponseEntity<String> conflict(FeignException.Conflict e) {
            return ResponseEntity.status(502).body("our own answer");
        }
    }

    @BeforeAll
    static void start() throws IOException {
        wholesaler = new Wholesaler();
        context = new SpringApplication(Shop.class, Front.class, Shelf.class, Breakers.class)
                .run(
                        "--wholesaler=" + wholesaler.url,
                        "--errata.clients.typed=true",
                        "--spring.cloud.openfeign.circuitbreaker.enabled=true",
                        "--spring.jackson.property-naming-strategy=SNAKE_CASE",
                        "--server.port=0",
                        "--server.address=127.0.0.1",
                        "--server.shutdown=immediate",
                        "--spring.main.banner-mode=off",
                        "--logging.level.root=warn",
                        "--logging.level.dev.errata.spring=off");
    }

    @AfterAll
    static void stop() {
        context.close();
        wholesaler.close();
    }

    @BeforeEach
    void forget() {
        MAPPED.clear();
        COUNTED.clear();
    }

    private static HttpResponse<String> get(String path) {
        String port = context.getEnvironment().getProperty("local.server.port");
        HttpRequest request = HttpRequest.newBuilder(URI.create("http://127.0.0.1:" + port + path))
                .build();
        return HttpClient.newHttpClient()
                .sendAsync(request, HttpResponse.BodyHandlers.ofString())
                .join();
    }

    @Test
    void aClientGivesResultsAndListedErrorsWithNoSetUp() {
        Books books = context.getBean(Books.class);

        assertThat(books.find("1")).isEqualTo(Result.ok(new Book(320)));
        assertThat(isOnStrike(books.find("strike").err())).isTrue();
        assertThatThrownBy(books.find("9")::orElseThrow).isInstanceOf(NoSuchBookException.class);
        assertThatThrownBy(() -> books.get("9")).isInstanceOf(NoSuchBookException.class);
    }

    @Test
    void aReceivedErrorIsNotForwardedAndNoMapperSeesIt() {
        for (String path : List.of("/returned/9", "/thrown/9", "/thrown/strike")) {
            assertThat(get(path).statusCode()).isEqualTo(500);
            assertThat(get(path).body()).doesNotContain("wholesaler");
        }
        assertThat(MAPPED).isEmpty();

        assertThat(get("/thrown/cut").statusCode()).isEqualTo(500);
        assertThat(MAPPED).hasAtLeastOneElementOfType(FeignException.class);
    }

    @Test
    void theApplicationsOwnHandlerAndDecoderComeFirst() {
        Decoded decoded = context.getBean(Decoded.class);

        assertThat(get("/thrown/legacy").body()).isEqualTo("our own answer");
        assertThatThrownBy(() -> decoded.get("9")).isInstanceOf(NoSuchElementException.class);
        assertThat(Errors.as(decoded.find("9").err(), NoSuchElementException.class))
                .isPresent();
    }

    @Test
    void aCircuitBreakerCountsAFailureAndRunsItsFallback() {
        assertThat(context.getBean(Guarded.class).find("9")).isEqualTo(Result.ok(new Book(1)));
        assertThat(context.getBean(Guarded.class).find("1")).isEqualTo(Result.ok(new Book(320)));
        assertThat(COUNTED).hasSize(1);
    }

    @Test
    void withNoFallbackACircuitBreakerWrapsWhatIsThrown() {
        Unguarded books = context.getBean(Unguarded.class);

        assertThat(isNoSuchBook(books.find("9").err())).isTrue();
        assertThatThrownBy(() -> books.get("9"))
                .isInstanceOf(NoFallbackAvailableException.class)
                .hasCauseInstanceOf(NoSuchBookException.class);
        assertThat(COUNTED).hasSize(2);
    }
}
