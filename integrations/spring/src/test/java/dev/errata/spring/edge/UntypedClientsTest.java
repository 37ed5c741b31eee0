package dev.errata.spring.edge;

import static dev.errata.spring.edge.WholesalerErrors.isNoSuchBook;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.springframework.test.web.client.ExpectedCount.manyTimes;
import static org.springframework.test.web.client.match.MockRestRequestMatchers.anything;
import static org.springframework.test.web.client.response.MockRestResponseCreators.withResourceNotFound;

import dev.errata.ErrException;
import dev.errata.spring.ErrataAutoConfiguration;
import dev.errata.spring.ResultAdapter;
import dev.errata.spring.edge.Wholesaler.Books;
import org.junit.jupiter.api.Test;
import org.springframework.boot.autoconfigure.AutoConfigurations;
import org.springframework.boot.test.context.runner.ApplicationContextRunner;
import org.springframework.test.web.client.MockRestServiceServer;
import org.springframework.web.client.HttpClientErrorException;
import org.springframework.web.client.RestClient;
import org.springframework.web.client.support.RestClientAdapter;
import org.springframework.web.service.invoker.HttpServiceProxyFactory;

class UntypedClientsTest {
    private static Books books() {
        RestClient.Builder builder = RestClient.builder();
        MockRestServiceServer.bindTo(builder)
                .build()
                .expect(manyTimes(), anything())
                .andRespond(withResourceNotFound().body("{\"domain\":\"wholesaler\",\"code\":\"NO_SUCH_BOOK\"}"));
        RestClient client = builder.build();
        return HttpServiceProxyFactory.builderFor(ResultAdapter.of(RestClientAdapter.create(client)))
                .build()
                .createClient(Books.class);
    }

    @Test
    void withoutThePropertyAResultWorksAndNoExceptionChangesItsClass() {
        new ApplicationContextRunner()
                .withConfiguration(AutoConfigurations.of(ErrataAutoConfiguration.class))
                .withBean(Books.class, UntypedClientsTest::books)
                .run(context -> {
                    Books books = context.getBean(Books.class);

                    assertThat(isNoSuchBook(books.find("9").err())).isTrue();
                    assertThatThrownBy(books.find("9")::orElseThrow).isExactlyInstanceOf(ErrException.class);
                    assertThatThrownBy(() -> books.get("9")).isInstanceOf(HttpClientErrorException.NotFound.class);
                });
    }
}
