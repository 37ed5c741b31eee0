package dev.errata.spring.edge;

import static dev.errata.spring.edge.WholesalerErrors.ERR_ON_STRIKE;

import dev.errata.Kind;
import dev.errata.Result;
import dev.errata.annotations.ErrorDomain;
import dev.errata.annotations.ErrorType;
import dev.errata.annotations.Fails;
import dev.errata.annotations.Sentinel;
import dev.errata.spring.edge.WholesalerErrors.NoSuchBookError;
import java.util.List;
import java.util.Map;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.service.annotation.GetExchange;
import org.springframework.web.service.annotation.PostExchange;
import reactor.core.publisher.Flux;
import reactor.core.publisher.Mono;

/** Another service, with its errors and the interfaces by which it is called. */
@RestController
@ErrorDomain(name = "wholesaler")
public class Wholesaler {
    /** Its JSON member is {@code page_count}, which only the application's own settings can read. */
    public record Book(String isbn, int pageCount) {}

    static final Book BOOK = new Book("1", 320);

    @ErrorType(kind = Kind.NOT_FOUND)
    interface NoSuchBook {
        String isbn();
    }

    @Sentinel(kind = Kind.UNAVAILABLE)
    interface OnStrike {}

    public interface Books {
        @GetExchange("/books/{isbn}")
        @Fails(NoSuchBook.class)
        Result<Book> find(@PathVariable String isbn);

        @GetExchange("/books/{isbn}")
        @Fails(NoSuchBook.class)
        Book get(@PathVariable String isbn);
    }

    public interface AllBooks extends Books {
        @PostExchange("/books")
        Result<List<Book>> echo(@RequestBody List<Book> books);

        @GetExchange("/books/{isbn}")
        Result<Void> check(@PathVariable String isbn);

        default Result<Book> byHand(String isbn) {
            return Result.ok(get(isbn));
        }
    }

    interface ReactiveBooks {
        @GetExchange("/books/{isbn}")
        @Fails(NoSuchBook.class)
        Mono<Result<Book>> find(@PathVariable String isbn);

        @GetExchange("/books/{isbn}")
        @Fails(NoSuchBook.class)
        Mono<Book> get(@PathVariable String isbn);

        @GetExchange("/books/{isbn}")
        @Fails(NoSuchBook.class)
        Flux<Book> editions(@PathVariable String isbn);
    }

    @GetMapping("/books/{isbn}")
    ResponseEntity<?> book(@PathVariable String isbn) {
        return switch (isbn) {
            case "1" -> ResponseEntity.ok(BOOK);
            case "plain" -> ResponseEntity.ok(Map.of("isbn", isbn, "pageCount", 7, "page_count", 7));
            case "empty" -> ResponseEntity.noContent().build();
            case "strike" -> throw ERR_ON_STRIKE.toException();
            case "teapot" -> ResponseEntity.status(418).body("<html>");
            default -> throw new NoSuchBookError(isbn).toException();
        };
    }

    @PostMapping("/books")
    List<Book> echo(@RequestBody List<Book> books) {
        return books;
    }
}
