package dev.errata.benchmarks;

import dev.errata.Kind;
import dev.errata.Result;
import dev.errata.annotations.ErrorDomain;
import dev.errata.annotations.ErrorType;
import dev.errata.benchmarks.ProblemBenchmarkErrors.NoOrderError;
import dev.errata.spring.ErrataMockMvc;
import java.util.Map;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.springframework.http.HttpStatus;
import org.springframework.http.ProblemDetail;
import org.springframework.mock.web.MockHttpServletResponse;
import org.springframework.test.web.servlet.MockMvc;
import org.springframework.test.web.servlet.request.MockMvcRequestBuilders;
import org.springframework.test.web.servlet.setup.MockMvcBuilders;
import org.springframework.web.ErrorResponseException;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.bind.annotation.RestControllerAdvice;
import org.springframework.web.servlet.mvc.method.annotation.ResponseEntityExceptionHandler;

/** One whole request through Spring MVC, with no socket. Both sides write the same members. */
@State(Scope.Thread)
@ErrorDomain(name = "orders")
@Warmup(iterations = 4, time = 2) // The framework takes longer to warm up than the other benchmarks do.
public class ProblemBenchmark {
    private final MockMvc errata = MockMvcBuilders.standaloneSetup(new Orders())
            .apply(ErrataMockMvc.errata())
            .build();
    private final MockMvc spring = MockMvcBuilders.standaloneSetup(new Orders())
            .setControllerAdvice(new Details())
            .build();

    @ErrorType(kind = Kind.NOT_FOUND, message = "no order {id}")
    interface NoOrder {
        long id();
    }

    @RestController
    static final class Orders {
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

    @Benchmark
    public byte[] thrownProblem() throws Exception {
        return problemFrom(errata, "/thrown");
    }

    @Benchmark
    public byte[] returnedProblem() throws Exception {
        return problemFrom(errata, "/returned");
    }

    @Benchmark
    public byte[] springsProblem() throws Exception {
        return problemFrom(spring, "/springs");
    }

    private static byte[] problemFrom(MockMvc server, String path) throws Exception {
        MockHttpServletResponse response =
                server.perform(MockMvcRequestBuilders.get(path)).andReturn().getResponse();
        if (response.getStatus() != 404 || !"application/problem+json".equals(response.getContentType())) {
            throw new IllegalStateException(path + " gave no problem: " + response.getContentAsString());
        }
        return response.getContentAsByteArray();
    }
}
