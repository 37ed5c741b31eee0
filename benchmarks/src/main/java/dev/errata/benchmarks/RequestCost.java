package dev.errata.benchmarks;

import dev.errata.Kind;
import dev.errata.Result;
import dev.errata.annotations.ErrorDomain;
import dev.errata.annotations.ErrorType;
import dev.errata.benchmarks.RequestCostErrors.NoOrderError;
import dev.errata.spring.ErrataMockMvc;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.springframework.http.HttpStatus;
import org.springframework.http.ProblemDetail;
import org.springframework.mock.web.MockHttpServletResponse;
import org.springframework.test.web.servlet.MockMvc;
import org.springframework.test.web.servlet.request.MockMvcRequestBuilders;
import org.springframework.test.web.servlet.setup.MockMvcBuilders;
import org.springframework.test.web.servlet.setup.StandaloneMockMvcBuilder;
import org.springframework.web.ErrorResponseException;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.bind.annotation.RestControllerAdvice;
import org.springframework.web.filter.CharacterEncodingFilter;
import org.springframework.web.filter.FormContentFilter;
import org.springframework.web.filter.RequestContextFilter;
import org.springframework.web.servlet.mvc.method.annotation.ResponseEntityExceptionHandler;

/**
 * Whole requests through Spring MVC, with no socket. A difference of one in a hundred is lost between JMH's forks, so
 * here the two sides take turns in one JVM, in short batches.
 */
@ErrorDomain(name = "orders")
final class RequestCost {
    private static final int BATCH = 50;
    private static final int WARMING_TURNS = 1_500;
    private static final int TURNS = 500;

    private final MockMvc errata =
            withBootsFilters().apply(ErrataMockMvc.errata()).build();
    private final MockMvc spring =
            withBootsFilters().setControllerAdvice(new Details()).build();

    @ErrorType(kind = Kind.NOT_FOUND, message = "no order {id}")
    interface NoOrder {
        long id();
    }

    record Order(long id, String item) {}

    @RestController
    static final class Orders {
        @GetMapping("/order")
        Order order() {
            return new Order(7, "book");
        }

        @GetMapping("/ok")
        Result<Order> ok() {
            return Result.ok(order());
        }

        @GetMapping("/thrown")
        String thrown() {
            throw new NoOrderError(7).toException();
        }

        @GetMapping("/returned")
        Result<String> returned() {
            return Result.failure(new NoOrderError(7));
        }

        @GetMapping("/springs")
        String springs() {
            ProblemDetail detail = ProblemDetail.forStatusAndDetail(HttpStatus.NOT_FOUND, "no order 7");
            detail.setProperties(
                    Map.of("kind", "NOT_FOUND", "domain", "orders", "code", "NO_ORDER", "fields", Map.of("id", 7)));
            throw new ErrorResponseException(HttpStatus.NOT_FOUND, detail, null);
        }
    }

    @RestControllerAdvice
    static final class Details extends ResponseEntityExceptionHandler {}

    /** One of our paths, and the one that does the same without Errata. */
    private record Pair(String work, String ours, String springs, int status) {}

    private static StandaloneMockMvcBuilder withBootsFilters() {
        return MockMvcBuilders.standaloneSetup(new Orders())
                .addFilters(new CharacterEncodingFilter("UTF-8"), new FormContentFilter(), new RequestContextFilter());
    }

    void addTo(Table table) {
        List<Pair> pairs = List.of(
                new Pair("a successful request, against the same without Errata", "/order", "/order", 200),
                new Pair("the same where the controller returns a `Result`", "/ok", "/order", 200),
                new Pair("answer with a thrown error, against Spring's `ProblemDetail`", "/thrown", "/springs", 404),
                new Pair("the same with a returned error", "/returned", "/springs", 404));
        pairs.forEach(pair -> measure(pair, WARMING_TURNS, new Table()));
        pairs.forEach(pair -> measure(pair, TURNS, table));
    }

    private void measure(Pair pair, int turns, Table table) {
        double[] ours = new double[turns];
        double[] springs = new double[turns];
        for (int turn = 0; turn < turns; turn++) {
            ours[turn] = microseconds(errata, pair.ours(), pair.status());
            springs[turn] = microseconds(spring, pair.springs(), pair.status());
        }
        Arrays.sort(ours);
        Arrays.sort(springs);
        table.multiple(pair.work(), ours[turns / 2], springs[turns / 2], "µs");
    }

    private static double microseconds(MockMvc server, String path, int status) {
        long start = System.nanoTime();
        for (int i = 0; i < BATCH; i++) {
            MockHttpServletResponse response = get(server, path);
            if (response.getStatus() != status || response.getContentAsByteArray().length == 0) {
                throw new IllegalStateException(path + " gave " + response.getStatus());
            }
        }
        return (System.nanoTime() - start) / 1000.0 / BATCH;
    }

    private static MockHttpServletResponse get(MockMvc server, String path) {
        try {
            return server.perform(MockMvcRequestBuilders.get(path)).andReturn().getResponse();
        } catch (Exception e) {
            throw new IllegalStateException(path + " failed", e);
        }
    }
}
