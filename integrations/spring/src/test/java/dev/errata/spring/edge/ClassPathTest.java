package dev.errata.spring.edge;

import static org.assertj.core.api.Assertions.assertThat;

import dev.errata.Result;
import java.io.File;
import java.net.URI;
import java.net.URL;
import java.net.URLClassLoader;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.EnableAutoConfiguration;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.context.annotation.Configuration;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RestController;

/** The other tests have every library at once, which no application does. */
@Timeout(120)
@Tag("large")
class ClassPathTest {
    @Configuration(proxyBeanMethods = false)
    @EnableAutoConfiguration
    public static class Bare implements Supplier<String> {
        @RestController
        static class Api {
            @PostMapping("/")
            Result<String> post(@RequestBody Edge.Receipt order) {
                return Result.ok("stored " + order.id());
            }
        }

        /** Returns the answers to a good and a bad request, or else that the application started. */
        @Override
        public String get() {
            String options =
                    "--server.port=0 --server.address=127.0.0.1 --server.shutdown=immediate --logging.level.root=warn --spring.main.banner-mode=off "
                            + App.STARTER;
            try (ConfigurableApplicationContext context = SpringApplication.run(Bare.class, options.split(" "))) {
                String port = context.getEnvironment().getProperty("local.server.port");
                return port == null ? "started" : post(port, "{\"id\":7}") + " " + post(port, "{\"id\":[]}");
            }
        }

        private static String post(String port, String json) {
            var request = HttpRequest.newBuilder(URI.create("http://127.0.0.1:" + port))
                    .header("Content-Type", "application/json")
                    .POST(HttpRequest.BodyPublishers.ofString(json));
            return HttpClient.newHttpClient()
                    .sendAsync(request.build(), HttpResponse.BodyHandlers.ofString())
                    .join()
                    .body();
        }
    }

    @ParameterizedTest
    @CsvSource({
        "tomcat|servlet|webmvc|jdbc|spring-tx|boot-sql|boot-transaction|boot-persistence|validat, stored 7 .*\"field\":\"id\".*",
        "reactor|reactive-streams|webflux|webclient|validat, stored 7 .*\"field\":\"id\".*",
        "tomcat|servlet|reactor|spring-web|boot-web|boot-http|restclient|netty, started"
    })
    void optionalLibrariesMayBeAbsent(String absent, String expected) throws Exception {
        List<URL> jars = new ArrayList<>();
        for (String entry : System.getProperty("java.class.path").split(File.pathSeparator, -1)) {
            File file = new File(entry);
            if (!file.getName().matches(".*(security|springdoc|" + absent + ").*")) {
                jars.add(file.toURI().toURL());
            }
        }
        ClassLoader own = Thread.currentThread().getContextClassLoader();
        try (URLClassLoader loader =
                new URLClassLoader(jars.toArray(new URL[0]), ClassLoader.getPlatformClassLoader())) {
            Thread.currentThread().setContextClassLoader(loader);
            if (!absent.contains("tomcat")) {
                // Only one Tomcat in a process can register its URL handler.
                loader.loadClass("org.apache.catalina.webresources.TomcatURLStreamHandlerFactory")
                        .getMethod("disable")
                        .invoke(null);
            }
            Supplier<?> app = (Supplier<?>)
                    loader.loadClass(Bare.class.getName()).getConstructor().newInstance();

            assertThat((String) app.get()).matches(expected);
        } finally {
            Thread.currentThread().setContextClassLoader(own);
        }
    }
}
