package dev.errata.comparison;

import java.util.List;
import java.util.stream.Collectors;
import org.springframework.boot.autoconfigure.AutoConfiguration;
import org.springframework.boot.autoconfigure.EnableAutoConfiguration;
import org.springframework.boot.builder.SpringApplicationBuilder;
import org.springframework.boot.context.annotation.ImportCandidates;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.util.ClassUtils;

/** The ways to run the application. Everything is on the one class path, so each names what it uses. */
enum Stack {
    TOMCAT(Server.TOMCAT, MvcShop.class),
    TOMCAT_SECURED(Server.TOMCAT, MvcShop.class, Secured.Mvc.class),
    JETTY(Server.JETTY, MvcShop.class),
    JETTY_SECURED(Server.JETTY, MvcShop.class, Secured.Mvc.class),
    WEBFLUX(Server.NETTY, FluxShop.class),
    WEBFLUX_SECURED(Server.NETTY, FluxShop.class, Secured.Flux.class),
    JERSEY(Server.TOMCAT, JerseyShop.Setup.class);

    private enum Server {
        TOMCAT("web.embedded.tomcat", "tomcat.servlet", "TomcatServletWebServerFactory"),
        JETTY("web.embedded.jetty", "jetty.servlet", "JettyServletWebServerFactory"),
        NETTY("web.embedded.netty", "reactor.netty", "NettyReactiveWebServerFactory");

        private final Class<?> factory;

        Server(String packageInBoot3, String packageInBoot4, String name) {
            String inBoot3 = "org.springframework.boot." + packageInBoot3 + "." + name;
            String inBoot4 = "org.springframework.boot." + packageInBoot4 + "." + name;
            factory = ClassUtils.resolveClassName(ClassUtils.isPresent(inBoot3, null) ? inBoot3 : inBoot4, null);
        }
    }

    @EnableAutoConfiguration
    static class Defaults {}

    private final Server server;

    @SuppressWarnings("ImmutableEnumChecker") // The list is unmodifiable.
    private final List<Class<?>> sources;

    Stack(Server server, Class<?>... sources) {
        this.server = server;
        this.sources = List.of(sources);
    }

    ConfigurableApplicationContext start(boolean withErrata, String... settings) {
        return new SpringApplicationBuilder(sources.toArray(Class<?>[]::new))
                .sources(server.factory, Defaults.class)
                .properties(settings)
                .properties(
                        "with-errata=" + withErrata,
                        "spring.main.web-application-type=" + (server == Server.NETTY ? "reactive" : "servlet"),
                        "spring.mvc.servlet.path=" + (this == JERSEY ? "/mvc" : "/"),
                        "spring.autoconfigure.exclude=" + unused(withErrata))
                .run();
    }

    private String unused(boolean withErrata) {
        return ImportCandidates.load(AutoConfiguration.class, null).getCandidates().stream()
                .filter(name -> (name.contains(".security.") && !name().endsWith("_SECURED"))
                        || (name.startsWith("dev.errata.") && (!withErrata || this == JERSEY)))
                .collect(Collectors.joining(","));
    }
}
