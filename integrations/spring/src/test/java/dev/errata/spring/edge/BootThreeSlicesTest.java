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
import org.springframework.boot.test.autoconfigure.web.client.RestClientTest;
import org.springframework.boot.test.autoconfigure.web.reactive.WebFluxTest;
import org.springframework.boot.test.autoconfigure.web.servlet.AutoConfigureMockMvc;
import org.springframework.boot.test.autoconfigure.web.servlet.WebMvcTest;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.context.annotation.Import;
import org.springframework.test.context.ContextConfiguration;
import org.springframework.test.web.client.MockRestServiceServer;
import org.springframework.test.web.reactive.server.WebTestClient;
import org.springframework.test.web.servlet.MockMvc;
import org.springframework.web.client.RestClient;

class BootThreeSlicesTest {
    @Configuration(proxyBeanMethods = false)
    @Import(Edge.Api.class)
    static class Slice {}

    @Nested
    @WebMvcTest
    @AutoConfigureMockMvc(addFilters = false)
    @ContextConfiguration(classes = Slice.class)
    class Mvc {
        @Test
        void answersAReturnedFailure(@Autowired MockMvc mvc) throws Exception {
            mvc.perform(get("/return/failure")).andExpect(jsonPath("$.code").value("MISSING"));
        }
    }

    @Nested
    @WebFluxTest(properties = "spring.security.user.password=test")
    @ContextConfiguration(classes = Slice.class)
    class Reactive {
        @Test
        void answersACarrier(@Autowired WebTestClient client) {
            client.get()
                    .uri("/throw/missing")
                    .header(App.LOGGED_IN[0], App.LOGGED_IN[1])
                    .exchange()
                    .expectBody()
                    .jsonPath("$.code")
                    .isEqualTo("MISSING");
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
