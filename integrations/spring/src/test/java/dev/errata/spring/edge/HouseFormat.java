package dev.errata.spring.edge;

import dev.errata.Problem;
import dev.errata.annotations.Fails;
import dev.errata.http.ErrorFormat;
import dev.errata.http.ErrorRequest;
import dev.errata.http.ProblemCustomizer;
import io.swagger.v3.oas.annotations.responses.ApiResponse;
import java.util.List;
import java.util.Map;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RestController;

/** A service's own error body. The request's header {@code X-Break} makes it fail. */
@Configuration(proxyBeanMethods = false)
class HouseFormat {
    record HouseError(int httpStatus, String error, String text, String call, Object more, List<String> fields) {}

    @RestController
    static class Api {
        @GetMapping(path = "/house", produces = "application/json")
        @ApiResponse(responseCode = "200", description = "the receipt")
        @ApiResponse(responseCode = "404", description = "no such order")
        @Fails({Edge.Missing.class, Edge.StoreDown.class})
        Edge.Receipt find() {
            throw Edge.ERR_MISSING.toException();
        }
    }

    static class Unwritable {
        public String getValue() {
            throw new IllegalStateException("cannot be written");
        }
    }

    static HouseError bodyOf(Problem problem, ErrorRequest request) {
        String broken = request.headers().getOrDefault("x-break", List.of("")).get(0);
        return switch (broken) {
            case "throw" -> throw new IllegalStateException("cannot be made");
            case "null" -> null;
            default ->
                new HouseError(
                        problem.status(),
                        problem.code(),
                        problem.detail(),
                        request.method() + " " + request.path(),
                        broken.equals("write") ? new Unwritable() : problem.extensions(),
                        ErrorFormat.violationsOf(problem).stream()
                                .map(violation -> violation.field())
                                .toList());
        };
    }

    static Problem problemOf(int status, Map<String, Object> body) {
        return Problem.fromMap(Map.of("domain", "edge", "code", body.get("error")));
    }

    @Bean
    ErrorFormat<HouseError> format() {
        return ErrorFormat.of(HouseError.class, HouseFormat::bodyOf).withReader(HouseFormat::problemOf);
    }

    @Bean
    ProblemCustomizer region() {
        return (problem, headers) -> problem.withExtension("region", "north");
    }
}
