package bookshop;

import static org.assertj.core.api.Assertions.assertThat;

import io.swagger.v3.parser.OpenAPIV3Parser;
import io.swagger.v3.parser.core.models.SwaggerParseResult;
import java.io.IOException;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.Timeout;
import org.springframework.boot.SpringApplication;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.context.annotation.AnnotationConfigUtils;
import tools.jackson.databind.json.JsonMapper;

@Timeout(120)
class BookshopTest {
    private static ConfigurableApplicationContext service;
    private static String url;
    private static OpenApiDocument document;

    @BeforeAll
    static void start() {
        SpringApplication application = new SpringApplication(Bookshop.class);
        application.setMainApplicationClass(Bookshop.class); // Code that is generated ahead of time is named after it.
        service = application.run(
                "--server.port=0",
                "--logging.level.root=off",
                "--spring.main.banner-mode=off",
                "--errata.fails.strict=true");
        url = "http://127.0.0.1:" + service.getEnvironment().getProperty("local.server.port");
        document = new OpenApiDocument(new Example(List.of(url + "/v3/api-docs"), 200, List.of(), "")
                .sendTo(url)
                .body());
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
            if (response.statusCode() < 400 || response.body().contains("\"code\"")) {
                assertThat(document.faultsOf(response, response.body())).isEmpty();
            }
        });
    }

    /** Generated code takes the place of the bean that reads configuration classes. */
    @Test
    void theServiceRunsOnGeneratedCodeWhenThatIsAskedFor() {
        assertThat(service.containsBean(AnnotationConfigUtils.CONFIGURATION_ANNOTATION_PROCESSOR_BEAN_NAME))
                .isNotEqualTo(Boolean.getBoolean("spring.aot.enabled"));
    }

    @Test
    void theDocsShowEveryErrorOfTheDocument() throws IOException {
        List<String> shown = Example.all().stream()
                .map(example -> JsonMapper.shared()
                        .readTree(example.body())
                        .path("code")
                        .asString(""))
                .toList();

        assertThat(document.codes()).hasSize(6).isSubsetOf(shown);
    }

    @Test
    void aBodyWithAFieldOfTheWrongTypeDoesNotValidate() {
        HttpResponse<String> response = new Example(List.of(url + "/books/0"), 404, List.of(), "").sendTo(url);

        assertThat(document.faultsOf(response, response.body().replace("\"isbn\":\"0\"", "\"isbn\":0")))
                .hasSize(1);
    }

    /** The file is for {@code client/check}, which makes TypeScript of it. */
    @Test
    void theDocumentIsValidOpenApi() throws IOException {
        SwaggerParseResult parsed = new OpenAPIV3Parser().readContents(document.text());

        assertThat(parsed.getMessages()).isEmpty();
        assertThat(parsed.getOpenAPI().getPaths())
                .containsOnlyKeys("/books/{isbn}", "/books/{isbn}/delivery", "/orders");
        Files.writeString(Path.of("target/openapi.json"), document.text());
    }

    private static String patternOf(String shown) {
        return Stream.of(shown.split("…", -1)).map(Pattern::quote).collect(Collectors.joining(".+"));
    }
}
