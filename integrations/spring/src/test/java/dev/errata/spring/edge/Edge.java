package dev.errata.spring.edge;

import static dev.errata.spring.edge.EdgeErrors.ERR_HANDLED;
import static dev.errata.spring.edge.EdgeErrors.ERR_STORE_DOWN;
import static dev.errata.spring.edge.EdgeErrors.ERR_STRANGER;

import dev.errata.Err;
import dev.errata.Errors;
import dev.errata.Kind;
import dev.errata.Problem;
import dev.errata.Result;
import dev.errata.annotations.ErrorDomain;
import dev.errata.annotations.ErrorType;
import dev.errata.annotations.RetryAfter;
import dev.errata.annotations.Sentinel;
import dev.errata.http.ErrorMapper;
import dev.errata.http.ProblemCustomizer;
import dev.errata.spring.ProblemEntities;
import dev.errata.spring.edge.EdgeErrors.MissingError;
import dev.errata.spring.edge.EdgeErrors.TooFastError;
import io.micrometer.observation.ObservationFilter;
import io.micrometer.observation.ObservationRegistry;
import java.io.EOFException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.sql.SQLException;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.CompletableFuture;
import org.springframework.boot.autoconfigure.EnableAutoConfiguration;
import org.springframework.context.MessageSource;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.context.annotation.Import;
import org.springframework.context.support.StaticMessageSource;
import org.springframework.dao.DuplicateKeyException;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
import org.springframework.http.ProblemDetail;
import org.springframework.http.ResponseEntity;
import org.springframework.security.access.AccessDeniedException;
import org.springframework.web.ErrorResponseException;
import org.springframework.web.bind.annotation.ExceptionHandler;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.bind.annotation.RestControllerAdvice;
import org.springframework.web.server.ResponseStatusException;
import reactor.core.publisher.Mono;

/** The part of a service that is the same on MVC and on WebFlux. */
@ErrorDomain(name = "edge", docs = "https://example.com/errors/{code}")
@Configuration(proxyBeanMethods = false)
@EnableAutoConfiguration
@Import({Edge.Api.class, Edge.Handlers.class, Pets.Api.class, Pets.Service.class})
public class Edge {
    public static final MissingError ERR_MISSING = new MissingError(7, null, new SQLException("private"));

    @ErrorType(kind = Kind.NOT_FOUND, message = "no order {id}")
    public interface Missing {
        long id();

        String hint();
    }

    @ErrorType(kind = Kind.RESOURCE_EXHAUSTED)
    interface TooFast {
        @RetryAfter
        Duration delay();
    }

    @Sentinel(kind = Kind.UNAVAILABLE)
    interface StoreDown {}

    @Sentinel(kind = Kind.UNAUTHENTICATED)
    interface Stranger {}

    @Sentinel(kind = Kind.ABORTED)
    interface Handled {}

    record Receipt(long id) {}

    static RuntimeException exceptionNamed(String name) {
        return switch (name) {
            case "missing" -> ERR_MISSING.wrap("load").toException();
            case "wrapped" -> new IllegalStateException("private", ERR_MISSING.toException());
            case "fast" -> new TooFastError(Duration.ofMillis(1500)).toException();
            case "stranger" -> ERR_STRANGER.toException();
            case "handled" -> ERR_HANDLED.toException();
            case "down-eof" -> ERR_STORE_DOWN.causedBy(new EOFException()).toException();
            case "down-pipe" ->
                ERR_STORE_DOWN.causedBy(new IOException("Broken pipe")).toException();
            case "down-401" ->
                ERR_STORE_DOWN
                        .causedBy(new ResponseStatusException(HttpStatus.UNAUTHORIZED))
                        .toException();
            case "down-denied" ->
                ERR_STORE_DOWN.causedBy(new AccessDeniedException("private")).toException();
            case "no-lead-eof" ->
                Errors.wrap(new EOFException("private"), "read").toException();
            case "no-lead-denied" ->
                Errors.wrap(new AccessDeniedException("private"), "load").toException();
            case "received" -> Problem.of(ERR_MISSING).toErr().toException();
            case "eof" -> new UncheckedIOException(new EOFException("private"));
            case "gone" -> new ResponseStatusException(HttpStatus.GONE, "sold", ERR_MISSING.toException());
            case "built" -> new ErrorResponseException(HttpStatus.CONFLICT, seatTaken(), null);
            case "built-500" -> new ErrorResponseException(HttpStatus.INTERNAL_SERVER_ERROR, seatTaken(), null);
            case "mapped" ->
                Errors.wrap(new DuplicateKeyException("private"), "save").toException();
            case "handler-returns" -> new ArithmeticException();
            case "handler-throws" -> new NegativeArraySizeException();
            case "handler-asks" -> new ArrayStoreException("private");
            default -> new IllegalStateException("private");
        };
    }

    record Seat(String rowName, long ticket) {}

    private static ProblemDetail seatTaken() {
        ProblemDetail body = ProblemDetail.forStatusAndDetail(HttpStatus.CONFLICT, "seat taken");
        body.setType(URI.create("urn:seats"));
        body.setProperty("seat", new Seat("A", Long.MAX_VALUE));
        body.setProperty("code", 42);
        body.setProperty("errors", List.of("taken"));
        return body;
    }

    static Object valueNamed(String name) {
        return switch (name) {
            case "failure" -> Result.failure(ERR_MISSING);
            case "err" -> ERR_MISSING.wrap("load");
            case "problem" -> Problem.of(ERR_MISSING);
            case "entity" ->
                ResponseEntity.created(URI.create("/7")).header("X-Kept", "yes").body(Result.failure(ERR_MISSING));
            case "denied" -> Result.failure(Errors.wrap(new AccessDeniedException("private"), "load"));
            case "down" -> ERR_STORE_DOWN;
            case "chosen" -> ResponseEntity.status(422).body(ERR_MISSING);
            default -> Result.ok(new Receipt(7));
        };
    }

    @Bean
    ErrorMapper mapper() {
        return thrown -> thrown instanceof DuplicateKeyException ? ERR_MISSING : null;
    }

    @Bean
    ProblemCustomizer customizer() {
        return (problem, headers) -> {
            headers.put("X-Trace", List.of("4bf9"));
            return problem;
        };
    }

    @Bean
    MessageSource messageSource() {
        StaticMessageSource messages = new StaticMessageSource();
        messages.setUseCodeAsDefaultMessage(true);
        messages.addMessage("edge.MISSING", Locale.GERMAN, "Auftrag {id} gibt's nicht");
        messages.addMessage("edge.STORE_DOWN", Locale.GERMAN, "Lager geschlossen");
        return messages;
    }

    /** What Boot's actuator would set up, with a handler that keeps each request's tags. */
    @Bean
    ObservationRegistry observations(ObservationFilter filter, App.Observed observed) {
        ObservationRegistry registry = ObservationRegistry.create();
        registry.observationConfig().observationFilter(filter).observationHandler(observed);
        return registry;
    }

    @Bean
    App.Observed observed() {
        return new App.Observed();
    }

    @RestController
    public static class Api {
        @GetMapping("/throw/{name}")
        String thrown(@PathVariable String name) {
            throw exceptionNamed(name);
        }

        @GetMapping("/return/{name}")
        Object returned(@PathVariable String name) {
            return valueNamed(name);
        }

        @GetMapping("/future/{name}")
        CompletableFuture<Object> future(@PathVariable String name) {
            return CompletableFuture.supplyAsync(() -> valueNamed(name));
        }

        @GetMapping("/mono/{name}")
        Mono<Object> mono(@PathVariable String name) {
            return Mono.fromSupplier(() -> valueNamed(name));
        }

        @GetMapping("/mono-error/{name}")
        Mono<Result<Receipt>> monoError(@PathVariable String name) {
            return Mono.error(exceptionNamed(name));
        }

        @GetMapping(path = "/csv", produces = "text/csv")
        @ResponseStatus(HttpStatus.CREATED)
        Result<String> csv(@RequestParam boolean ok) {
            return ok ? Result.ok("a,b") : Result.failure(ERR_MISSING);
        }

        @GetMapping("/orders")
        ResponseEntity<Result<List<Receipt>>> orders() {
            return ResponseEntity.accepted().body(Result.ok(List.of(new Receipt(7))));
        }

        @GetMapping("/inner-entity")
        Mono<Result<ResponseEntity<Receipt>>> innerEntity() {
            return Mono.just(Result.ok(ResponseEntity.accepted().body(new Receipt(7))));
        }

        @GetMapping("/nothing")
        Result<Void> nothing() {
            return Result.fromErr(null);
        }

        @GetMapping("/plain-mono")
        Mono<ResponseEntity<?>> plainMono() {
            return Mono.just(ResponseEntity.accepted().body(new Receipt(7)));
        }

        @GetMapping("/foreign")
        ResponseEntity<String> foreign() {
            return ResponseEntity.status(429)
                    .header("Retry-After", "30")
                    .contentType(MediaType.APPLICATION_JSON)
                    .body("{\"id\":7}");
        }
    }

    @RestControllerAdvice
    static class Handlers {
        private final ProblemEntities problems;

        Handlers(ProblemEntities problems) {
            this.problems = problems;
        }

        @ExceptionHandler
        ResponseEntity<String> own(EdgeErrors.HandledException e) {
            return ResponseEntity.status(418).body("own " + Errors.kindOf(e));
        }

        @ExceptionHandler(ArithmeticException.class)
        Err returns() {
            return ERR_MISSING;
        }

        @ExceptionHandler(NegativeArraySizeException.class)
        String fails() {
            throw exceptionNamed("down-eof");
        }

        @ExceptionHandler
        ResponseEntity<byte[]> failed(ArrayStoreException e, Locale locale) {
            return problems.of(e, locale);
        }
    }
}
