package bookshop;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.http.HttpResponse;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.Timeout;
import org.springframework.boot.SpringApplication;
import org.springframework.context.ConfigurableApplicationContext;
import tools.jackson.databind.json.JsonMapper;

@Timeout(120)
class BookshopTest {
    private static ConfigurableApplicationContext service;
    private static String url;

    @BeforeAll
    static void start() {
        service = SpringApplication.run(
                Bookshop.class, "--server.port=0", "--logging.level.root=off", "--spring.main.banner-mode=off");
        url = "http://127.0.0.1:" + service.getEnvironment().getProperty("local.server.port");
    }

    @AfterAll
    static void stop() {
        service.close();
    }

    @TestFactory
    Stream<DynamicTest> theDocsShowRealAnswers() throws IOException {
        return DynamicTest.stream(Example.all().stream(), example -> String.join(" ", example.arguments()), example -> {
            HttpResponse<String> response = example.sendTo(url);

            assertThat(response.statusCode()).as(response.body()).isEqualTo(example.status());
            assertThat(response.body())
                    .matches(patternOf(
                            JsonMapper.shared().readTree(example.body()).toString()));
            for (String header : example.headers()) {
                String[] parts = header.split(": ", 2);
                assertThat(response.headers().allValues(parts[0]))
                        .anyMatch(value -> value.matches(patternOf(parts[1])));
            }
        });
    }

    private static String patternOf(String shown) {
        return Stream.of(shown.split("…", -1)).map(Pattern::quote).collect(Collectors.joining(".+"));
    }
}
