package dev.errata.starter;

import static org.assertj.core.api.Assertions.assertThat;
import static org.springframework.http.MediaType.APPLICATION_JSON;
import static org.springframework.test.web.client.match.MockRestRequestMatchers.anything;
import static org.springframework.test.web.client.response.MockRestResponseCreators.withResourceNotFound;
import static org.springframework.test.web.client.response.MockRestResponseCreators.withSuccess;

import dev.errata.Problem;
import dev.errata.Result;
import org.junit.jupiter.api.Test;
import org.springframework.boot.autoconfigure.EnableAutoConfiguration;
import org.springframework.boot.test.context.runner.ApplicationContextRunner;
import org.springframework.context.annotation.Bean;
import org.springframework.test.web.client.MockRestServiceServer;
import org.springframework.web.client.RestClient;
import org.springframework.web.client.support.RestClientAdapter;
import org.springframework.web.service.annotation.GetExchange;
import org.springframework.web.service.invoker.HttpServiceProxyFactory;

/** Unlike the tests of errata-spring, this application has Errata's Jackson module, and lacks Reactor. */
class HttpInterfaceTest {
    record Price(int value) {}

    interface Prices {
        @GetExchange("/price")
        Result<Price> current();
    }

    @EnableAutoConfiguration
    static class Application {
        @Bean
        Prices prices(RestClient.Builder builder) {
            MockRestServiceServer server = MockRestServiceServer.bindTo(builder).build();
            server.expect(anything()).andRespond(withSuccess("{\"value\":7}", APPLICATION_JSON));
            server.expect(anything()).andRespond(withResourceNotFound());
            return HttpServiceProxyFactory.builderFor(RestClientAdapter.create(builder.build()))
                    .build()
                    .createClient(Prices.class);
        }
    }

    @Test
    void aBodyIsTheValueEvenIfItLooksLikeAWrittenResult() {
        new ApplicationContextRunner().withUserConfiguration(Application.class).run(context -> {
            Prices prices = context.getBean(Prices.class);

            assertThat(prices.current()).isEqualTo(Result.ok(new Price(7)));
            assertThat(Problem.received(prices.current().err()).map(Problem::status))
                    .contains(404);
        });
    }
}
