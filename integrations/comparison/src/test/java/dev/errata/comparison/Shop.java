package dev.errata.comparison;

import dev.errata.comparison.harness.Failure;
import jakarta.validation.Valid;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotBlank;
import java.io.EOFException;
import java.io.IOException;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import org.eclipse.jetty.http.HttpException;
import org.springframework.context.annotation.Import;
import org.springframework.core.io.ClassPathResource;
import org.springframework.core.io.Resource;
import org.springframework.http.HttpStatus;
import org.springframework.http.ProblemDetail;
import org.springframework.http.ResponseEntity;
import org.springframework.security.access.AccessDeniedException;
import org.springframework.security.authentication.BadCredentialsException;
import org.springframework.security.web.firewall.RequestRejectedException;
import org.springframework.validation.annotation.Validated;
import org.springframework.web.ErrorResponseException;
import org.springframework.web.bind.annotation.ControllerAdvice;
import org.springframework.web.bind.annotation.CookieValue;
import org.springframework.web.bind.annotation.CrossOrigin;
import org.springframework.web.bind.annotation.ExceptionHandler;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.ModelAttribute;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestHeader;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.server.ResponseStatusException;

/** What the application has on both Spring MVC and WebFlux. It knows nothing of Errata. */
@RestController
@ControllerAdvice
@CrossOrigin("http://friend.test")
@Import(Shop.Stock.class)
class Shop {
    static final Resource FILE = new ClassPathResource("leaflet.txt");

    /** Headers that an endpoint sets for its success, before it fails. */
    static final Map<String, String> PREPARED = Map.of(
            "Cache-Control", "max-age=3600",
            "Expires", "Thu, 01 Jan 2099 00:00:00 GMT",
            "ETag", "\"v1\"",
            "Last-Modified", "Thu, 01 Jan 2026 00:00:00 GMT",
            "Location", "/pets/7",
            "X-Shop", "open");

    public record Pet(@NotBlank String name, int age) {
        public Pet {
            if (age < 0) {
                throw new IllegalArgumentException("a negative age");
            }
        }
    }

    record Page(@Max(9) Integer size) {}

    @Validated
    static class Stock {
        public String reserve(@Min(1) int count) {
            return "reserved";
        }
    }

    @ResponseStatus(code = HttpStatus.GONE, reason = "told-reason private-reason")
    static class SoldOut extends RuntimeException {
        private static final long serialVersionUID = 1L;
    }

    private final Stock stock;

    Shop(Stock stock) {
        this.stock = stock;
    }

    static Exception exception(Failure failure) {
        return switch (failure) {
            case BUG -> new IllegalStateException("private-bug");
            case END_OF_FILE -> new EOFException();
            case BROKEN_PIPE -> new IOException("Broken pipe");
            case CAUGHT_BY_OWN_FILTER -> new ArithmeticException();
            case TAKEN_BY_OWN_HANDLER -> new ArrayStoreException();
            case CONFLICT -> new ResponseStatusException(HttpStatus.CONFLICT, "told-reason private-reason");
            case WRAPPED_CONFLICT -> new IllegalStateException(exception(Failure.CONFLICT));
            case BUILT_BODY -> {
                ProblemDetail body = ProblemDetail.forStatusAndDetail(HttpStatus.CONFLICT, "told-detail");
                body.setProperty("seat", "told-seat");
                yield new ErrorResponseException(HttpStatus.CONFLICT, body, null);
            }
            case OWN_CLASS -> new SoldOut();
            case UNAUTHORIZED -> new ResponseStatusException(HttpStatus.UNAUTHORIZED);
            case RETRY_LATER -> {
                ErrorResponseException busy = new ErrorResponseException(HttpStatus.TOO_MANY_REQUESTS);
                busy.getHeaders().set("Retry-After", "7");
                yield busy;
            }
            case UNAVAILABLE -> new ResponseStatusException(HttpStatus.SERVICE_UNAVAILABLE);
            case ACCESS_DENIED -> new AccessDeniedException("private-rule");
            case BAD_CREDENTIALS -> new BadCredentialsException("private-user");
            case FIREWALL -> new RequestRejectedException("private-rule");
            case CONTAINERS_OWN -> new HttpException.RuntimeException(422);
        };
    }

    @GetMapping("/throw/{failure}")
    String fail(@PathVariable Failure failure) throws Exception {
        throw exception(failure);
    }

    @GetMapping("/later/{failure}")
    CompletableFuture<String> failLater(@PathVariable Failure failure) {
        return CompletableFuture.failedFuture(exception(failure));
    }

    @ExceptionHandler(ArrayStoreException.class)
    ResponseEntity<String> handle() {
        return ResponseEntity.status(402).header("X-Handler", "own").body("told-handler");
    }

    @GetMapping("/built")
    ResponseEntity<String> built() {
        return ResponseEntity.status(404).header("Cache-Control", "max-age=60").body("told-built");
    }

    @GetMapping("/service")
    String reserve(@RequestParam int count) {
        return stock.reserve(count);
    }

    @GetMapping("/search")
    String search(@RequestParam(required = false) String q) {
        return "found";
    }

    @GetMapping("/pets/{id}")
    Pet pet(@PathVariable @Min(1) int id) {
        return new Pet("Rex", id);
    }

    @GetMapping("/page")
    String page(@Valid @ModelAttribute Page page) {
        return "page";
    }

    @GetMapping("/tagged")
    ResponseEntity<String> tagged() {
        return ResponseEntity.ok().eTag("v1").body("tagged");
    }

    @GetMapping("/file")
    Resource file() {
        return FILE;
    }

    @GetMapping("/needs")
    String needs(@RequestParam int id, @RequestHeader("X-Count") int count, @CookieValue int visit) {
        return "given";
    }

    @PostMapping("/pets")
    String add(@Valid @RequestBody Pet pet) {
        return "added";
    }

    @PostMapping("/form")
    String form(@Valid @ModelAttribute Pet pet) {
        return "added";
    }
}
