package adoption;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;
import static org.assertj.core.api.Assertions.assertThat;

import adoption.Exchange.Recorded;
import java.io.IOException;
import java.net.URI;
import java.net.URL;
import java.net.URLClassLoader;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import legacy.ShopApplication;
import org.springframework.beans.factory.support.BeanDefinitionRegistry;
import org.springframework.boot.SpringApplication;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.core.io.DefaultResourceLoader;
import org.springframework.http.HttpHeaders;

/** The shop on loopback, at one step of its adoption. */
final class RunningShop implements AutoCloseable {
    private static final HttpClient CLIENT =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
    private static final Set<String> SET_BY_SERVER =
            Set.of("date", "connection", "content-length", "transfer-encoding");

    /** Spring Security sets these on every response. */
    private static final Set<String> SET_BY_SECURITY = Set.of(
            "cache-control", "expires", "pragma", "x-content-type-options", "x-frame-options", "x-xss-protection");

    /** Adoption needs no registering, so the only way to run without the declarations is to keep them off the class path. */
    enum Declarations {
        ABSENT,
        PRESENT
    }

    enum Advice {
        KEPT,
        DELETED
    }

    private final ClassLoader before = Thread.currentThread().getContextClassLoader();
    private final URLClassLoader loader;
    private final ConfigurableApplicationContext context;

    RunningShop(Declarations declarations, Advice advice, List<Class<?>> added, String... options) throws IOException {
        this(
                declarations == Declarations.PRESENT
                        ? new URL[] {Path.of("target/declared-classes").toUri().toURL()}
                        : new URL[0],
                advice,
                added,
                options);
    }

    RunningShop(URL[] declarations, Advice advice, List<Class<?>> added, String... options) {
        loader = new URLClassLoader(declarations, before);
        Thread.currentThread().setContextClassLoader(loader);
        SpringApplication application = new SpringApplication(new DefaultResourceLoader(loader), ShopApplication.class);
        application.addPrimarySources(added);
        if (advice == Advice.DELETED) {
            application.addInitializers(starting -> starting.addBeanFactoryPostProcessor(
                    beans -> ((BeanDefinitionRegistry) beans).removeBeanDefinition("apiExceptionHandler")));
        }
        context = application.run(options);
    }

    <T> T bean(Class<T> type) {
        return context.getBean(type);
    }

    Recorded send(Exchange exchange) throws IOException, InterruptedException {
        String[] line = exchange.request().split(" ", 2);
        String port = context.getEnvironment().getProperty("local.server.port");
        HttpRequest.Builder request = HttpRequest.newBuilder(URI.create("http://127.0.0.1:" + port + line[1]))
                .timeout(Duration.ofSeconds(20))
                .method(line[0], HttpRequest.BodyPublishers.ofString(requireNonNullElse(exchange.body(), "")))
                .header("Accept-Language", "en")
                .header("Content-Type", requireNonNullElse(exchange.contentType(), "application/json"));
        if (exchange.anonymous() == null) {
            request.header("Authorization", "Basic " + HttpHeaders.encodeBasicAuth("user", "test", UTF_8));
        }
        // This charset gives each byte a character of its own, so equal texts are equal bytes.
        HttpResponse<String> response = CLIENT.send(request.build(), HttpResponse.BodyHandlers.ofString(ISO_8859_1));
        Map<String, String> headers = new TreeMap<>();
        response.headers()
                .map()
                .forEach((name, values) -> headers.put(name.toLowerCase(Locale.ROOT), String.join(", ", values)));
        assertThat(headers).as(exchange.name()).containsKeys(SET_BY_SECURITY.toArray(String[]::new));
        headers.keySet().removeIf(name -> SET_BY_SERVER.contains(name) || SET_BY_SECURITY.contains(name));
        return new Recorded(response.statusCode(), headers, response.body());
    }

    @Override
    public void close() throws IOException {
        context.close();
        Thread.currentThread().setContextClassLoader(before);
        loader.close();
    }
}
