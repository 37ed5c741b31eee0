package dev.errata.spring;

import static dev.errata.spring.ShopErrors.ERR_BROKEN;
import static dev.errata.spring.ShopErrors.ERR_HANDLED;

import dev.errata.Err;
import dev.errata.Errors;
import dev.errata.Kind;
import dev.errata.annotations.ErrorDomain;
import dev.errata.annotations.ErrorType;
import dev.errata.annotations.Sentinel;
import dev.errata.spring.ShopErrors.HandledException;
import dev.errata.spring.ShopErrors.MissingError;
import dev.errata.spring.ShopErrors.NotFoundException;
import io.micrometer.observation.ObservationFilter;
import io.micrometer.observation.ObservationRegistry;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.sql.SQLException;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.springframework.boot.autoconfigure.EnableAutoConfiguration;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.context.annotation.Import;
import org.springframework.http.HttpStatus;
import org.springframework.http.ResponseEntity;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.security.config.annotation.web.builders.HttpSecurity;
import org.springframework.security.web.SecurityFilterChain;
import org.springframework.transaction.annotation.Transactional;
import org.springframework.web.bind.annotation.ExceptionHandler;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.filter.ServerHttpObservationFilter;
import org.springframework.web.server.ResponseStatusException;

/** An application with no mapping code. */
@ErrorDomain(name = "shop")
@Configuration(proxyBeanMethods = false)
@EnableAutoConfiguration
@Import({Shop.Api.class, Shop.Audit.class})
class Shop {
    static final MissingError ERR_MISSING =
            new MissingError(List.of(7L, Long.MAX_VALUE), null, new SQLException("SELECT"));

    @Sentinel(kind = Kind.NOT_FOUND)
    interface NotFound {}

    @ErrorType(message = "no users {ids}")
    interface Missing extends NotFound {
        List<Long> ids();

        String hint();
    }

    @Sentinel(kind = Kind.INTERNAL)
    interface Broken {}

    @Sentinel(kind = Kind.ABORTED)
    interface Handled {}

    @Bean
    SecurityFilterChain open(HttpSecurity http) throws Exception {
        return http.build();
    }

    /** What Boot's actuator would set up. */
    @Bean
    ObservationRegistry observations(ObservationFilter filter) {
        ObservationRegistry registry = ObservationRegistry.create();
        registry.observationConfig().observationFilter(filter);
        return registry;
    }

    @Bean
    ServerHttpObservationFilter observationFilter(ObservationRegistry registry) {
        return new ServerHttpObservationFilter(registry);
    }

    @RestController
    static class Api {
        @GetMapping("/missing")
        String missing() {
            throw ERR_MISSING.wrap("load").toException();
        }

        @GetMapping("/wrapped")
        String wrapped() throws IOException {
            throw new IOException("private", ERR_MISSING.toException());
        }

        @GetMapping("/async")
        CompletableFuture<String> async() {
            return CompletableFuture.supplyAsync(this::missing);
        }

        @GetMapping("/begun")
        void begun(HttpServletResponse response) throws IOException {
            response.setHeader("X-Kept", "yes");
            response.setContentType("text/csv;charset=UTF-16");
            response.setContentLength(99);
            response.getWriter().write("half a row");
            throw ERR_MISSING.toException();
        }

        @GetMapping("/broken")
        String broken() {
            throw ERR_BROKEN.causedBy(new SQLException("SELECT")).toException();
        }

        @GetMapping("/handled")
        String handled() {
            throw ERR_HANDLED.toException();
        }

        @ExceptionHandler
        ResponseEntity<String> own(HandledException e) {
            return ResponseEntity.status(422).body("own " + Errors.kindOf(e));
        }

        @GetMapping("/springs")
        String springs() {
            throw new ResponseStatusException(HttpStatus.GONE, null, ERR_MISSING.toException());
        }

        @GetMapping("/plain")
        String plain() {
            throw new IllegalStateException("not ours");
        }

        @GetMapping("/padded")
        ResponseEntity<String> padded(@RequestParam("size") int size, @RequestParam("start") String start) {
            String body = start + "{\"status\":400,\"domain\":\"shop\",\"code\":\"HANDLED\"}";
            return ResponseEntity.status(503).body(body + " ".repeat(size - body.length()));
        }
    }

    static class Audit {
        private final JdbcTemplate jdbc;

        Audit(JdbcTemplate jdbc) {
            this.jdbc = jdbc;
        }

        @Transactional(noRollbackFor = NotFoundException.class)
        public void record(Err err) {
            jdbc.update("INSERT INTO audit VALUES (?)", err.ownMessage());
            throw err.toException();
        }
    }
}
