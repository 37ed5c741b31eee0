package dev.errata.spring.edge;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;
import static org.springframework.test.web.client.match.MockRestRequestMatchers.anything;
import static org.springframework.test.web.client.response.MockRestResponseCreators.withResourceNotFound;
import static org.springframework.test.web.servlet.request.MockMvcRequestBuilders.get;
import static org.springframework.test.web.servlet.result.MockMvcResultMatchers.jsonPath;

import dev.errata.Errors;
import dev.errata.Kind;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.boot.jdbc.test.autoconfigure.JdbcTest;
import org.springframework.boot.restclient.test.autoconfigure.RestClientTest;
import org.springframework.boot.webflux.test.autoconfigure.WebFluxTest;
import org.springframework.boot.webmvc.test.autoconfigure.WebMvcTest;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.context.annotation.Import;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.test.context.ContextConfiguration;
import org.springframework.test.web.client.MockRestServiceServer;
import org.springframework.test.web.reactive.server.WebTestClient;
import org.springframework.test.web.servlet.MockMvc;
import org.springframework.transaction.annotation.Propagation;
import org.springframework.transaction.annotation.Transactional;
import org.springframework.web.client.RestClient;

class BootFourSlicesTest {
    @Configuration(proxyBeanMethods = false)
    @Import(Edge.Api.class)
    static class Slice {}

    @Nested
    @WebMvcTest
    @ContextConfiguration(classes = Slice.class)
    class Mvc {
        @Test
        void answersAReturnedFailure(@Autowired MockMvc mvc) throws Exception {
            mvc.perform(get("/return/failure")).andExpect(jsonPath("$.code").value("MISSING"));
        }
    }

    @Nested
    @WebFluxTest
    @ContextConfiguration(classes = Slice.class)
    class Reactive {
        @Test
        void answersACarrier(@Autowired WebTestClient client) {
            client.get()
                    .uri("/throw/missing")
                    .exchange()
                    .expectBody()
                    .jsonPath("$.code")
                    .isEqualTo("MISSING");
        }
    }

    @Nested
    @JdbcTest(properties = "errata.transactions.rollback-on-failure=true")
    @Transactional(propagation = Propagation.NOT_SUPPORTED)
    @ContextConfiguration(classes = TransactionsTest.Ledger.class)
    class Jdbc {
        @Test
        void rollsAReturnedFailureBack(@Autowired TransactionsTest.Ledger ledger, @Autowired JdbcTemplate jdbc) {
            jdbc.execute("CREATE TABLE entries (id INT)");

            assertThat(ledger.write(() -> "kept")).isEqualTo("kept");
            assertThat(ledger.write(() -> Edge.ERR_MISSING)).isEqualTo(Edge.ERR_MISSING);

            assertThat(jdbc.update("DELETE FROM entries")).isEqualTo(1);
        }
    }

    @Nested
    @RestClientTest
    @ContextConfiguration(classes = Supplying.class)
    class Client {
        @Test
        void receivesAnError(@Autowired RestClient client, @Autowired MockRestServiceServer server) {
            server.expect(anything()).andRespond(withResourceNotFound());

            assertThat(Errors.kindOf(catchThrowable(
                            () -> client.get().uri("/7").retrieve().toBodilessEntity())))
                    .isEqualTo(Kind.NOT_FOUND);
        }
    }

    @Configuration(proxyBeanMethods = false)
    static class Supplying {
        @Bean
        RestClient client(RestClient.Builder builder) {
            return builder.build();
        }
    }
}
