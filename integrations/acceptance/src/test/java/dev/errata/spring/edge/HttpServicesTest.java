package dev.errata.spring.edge;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import dev.errata.Result;
import dev.errata.spring.edge.Wholesaler.AllBooks;
import dev.errata.spring.edge.Wholesaler.ReactiveBooks;
import dev.errata.spring.edge.WholesalerErrors.NoSuchBookException;
import java.net.URI;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.springframework.context.annotation.Configuration;
import org.springframework.web.client.HttpClientErrorException;
import org.springframework.web.reactive.function.client.WebClientResponseException;
import org.springframework.web.service.annotation.GetExchange;
import org.springframework.web.service.registry.HttpServiceGroup;
import org.springframework.web.service.registry.ImportHttpServices;
import reactor.core.publisher.Mono;

@Timeout(120)
class HttpServicesTest {
    interface Blocking {
        @GetExchange
        String get(URI uri);
    }

    interface Reactive {
        @GetExchange
        Mono<String> get(URI uri);
    }

    @Configuration(proxyBeanMethods = false)
    @ImportHttpServices(group = "blocking", types = Blocking.class)
    @ImportHttpServices(group = "reactive", types = Reactive.class, clientType = HttpServiceGroup.ClientType.WEB_CLIENT)
    static class Clients {}

    @Configuration(proxyBeanMethods = false)
    @ImportHttpServices(group = "books", types = AllBooks.class)
    @ImportHttpServices(
            group = "later",
            types = ReactiveBooks.class,
            clientType = HttpServiceGroup.ClientType.WEB_CLIENT)
    static class TypedClients {}

    @Test
    @Tag("large")
    void anImportedClientGivesResultsAndListedErrors() {
        try (App wholesaler = new App("", ServletEdge.class, Wholesaler.class);
                App app = new App(
                        "--errata.clients.typed=true --spring.http.serviceclient.books.base-url=" + wholesaler.url
                                + " --spring.http.serviceclient.later.base-url=" + wholesaler.url,
                        ServletEdge.class,
                        TypedClients.class)) {
            AllBooks books = app.context.getBean(AllBooks.class);
            ReactiveBooks later = app.context.getBean(ReactiveBooks.class);

            assertThat(List.of(books.find("1"), later.find("1").block())).containsOnly(Result.ok(Wholesaler.BOOK));
            assertThat(List.of(
                            catchThrowable(books.find("9")::orElseThrow),
                            catchThrowable(() -> books.get("9")),
                            catchThrowable(later.find("9").block()::orElseThrow),
                            catchThrowable(later.get("9")::block)))
                    .hasOnlyElementsOfType(NoSuchBookException.class);
        }
    }

    @Test
    void anImportedClientKeepsSpringsExceptionWithTheErrorAsItsCause() {
        try (App app = new App("", ServletEdge.class, Clients.class)) {
            URI uri = URI.create(app.url + "/throw/missing");

            Throwable blocking =
                    catchThrowable(() -> app.context.getBean(Blocking.class).get(uri));
            Throwable reactive =
                    catchThrowable(app.context.getBean(Reactive.class).get(uri)::block);

            assertThat(blocking).isInstanceOf(HttpClientErrorException.NotFound.class);
            assertThat(reactive).isInstanceOf(WebClientResponseException.NotFound.class);
            assertThat(List.of(blocking, reactive))
                    .allSatisfy(
                            thrown -> assertThat(EdgeErrors.asMissing(thrown)).contains(Edge.ERR_MISSING));
        }
    }
}
