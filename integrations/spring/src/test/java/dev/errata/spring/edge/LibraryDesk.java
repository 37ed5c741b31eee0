package dev.errata.spring.edge;

import dev.errata.Err;
import dev.errata.ErrException;
import dev.errata.Result;
import dev.errata.annotations.Fails;
import dev.errata.spring.ProblemEntities;
import dev.errata.spring.edge.Library.Absent;
import dev.errata.spring.edge.Library.Book;
import dev.errata.spring.edge.Library.Busy;
import dev.errata.spring.edge.Library.Missing;
import dev.errata.spring.edge.LibraryErrors.BusyException;
import dev.errata.spring.edge.LibraryErrors.MissingException;
import io.swagger.v3.oas.annotations.responses.ApiResponse;
import jakarta.validation.constraints.Min;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.CompletableFuture;
import org.springframework.http.HttpStatus;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.ExceptionHandler;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.bind.annotation.RestControllerAdvice;

/** Endpoints whose answers are not simply their lists and their return types. */
final class LibraryDesk {
    private LibraryDesk() {}

    /** Each subclass has the same endpoints, and other handlers. */
    @Fails({Missing.class, Busy.class})
    abstract static class Desk {
        @GetMapping("/thrown/{name}")
        Book thrown(@PathVariable String name, @RequestParam(defaultValue = "1") @Min(1) int page) {
            throw Library.unseen(name).toException();
        }

        @GetMapping("/later/{name}")
        CompletableFuture<Book> later(@PathVariable String name) {
            return CompletableFuture.failedFuture(Library.unseen(name).toException());
        }

        @GetMapping("/returned/{name}")
        Result<Book> returned(@PathVariable String name) {
            return Result.failure(Library.unseen(name));
        }
    }

    @RestController
    @RequestMapping("/library/own")
    static class Own extends Desk {
        @ExceptionHandler(MissingException.class)
        ResponseEntity<Object> missing() {
            return ResponseEntity.status(418).body("ours");
        }
    }

    @RestController
    @RequestMapping("/library/advised")
    static class Advised extends Desk {}

    @RestControllerAdvice(assignableTypes = Advised.class)
    static class Advice {
        private final ProblemEntities problems;

        Advice(ProblemEntities problems) {
            this.problems = problems;
        }

        @ExceptionHandler(LibraryErrors.LibraryException.class)
        ResponseEntity<String> domain() {
            return ResponseEntity.status(418).body("ours");
        }

        @ExceptionHandler
        ResponseEntity<?> busy(BusyException e, Locale locale) {
            return problems.of(e, locale);
        }
    }

    @RestController
    @RequestMapping("/library/all")
    static class CatchAll extends Desk {
        @ExceptionHandler(Exception.class)
        ResponseEntity<String> any() {
            return ResponseEntity.status(418).body("ours");
        }
    }

    @RestController
    @RequestMapping("/library/remedied")
    static class Remedied extends CatchAll {
        @ExceptionHandler
        Err declared(ErrException e) {
            return e.err();
        }
    }

    record Author(String name) {}

    static class Reply<T> extends ResponseEntity<Result<List<T>>> {
        Reply(T value) {
            super(Result.ok(List.of(value)), HttpStatus.OK);
        }
    }

    @SuppressWarnings("UnusedTypeParameter") // The first variable is there to be mistaken for the body's.
    static class Tagged<M, T> extends ResponseEntity<T> {
        Tagged(T body) {
            super(body, HttpStatus.OK);
        }
    }

    @RestController
    @RequestMapping("/library")
    static class Shapes {
        @GetMapping(path = "/shared", params = "a")
        @Fails({Missing.class, Busy.class})
        Result<Book> first() {
            return Result.failure(Library.unseen("missing"));
        }

        @GetMapping(path = "/shared", params = "b")
        @Fails(Absent.class)
        Result<Author> second() {
            return Result.failure(Library.unseen("branch"));
        }

        @GetMapping(path = "/shared", params = "c")
        @Fails(Missing.class)
        Err third() {
            return Library.unseen("missing");
        }

        @GetMapping(path = "/same", params = "a")
        @ApiResponse(responseCode = "200", useReturnTypeSchema = true)
        @ApiResponse(responseCode = "429", description = "slow")
        @Fails(Busy.class)
        Result<Book> one() {
            return Result.failure(Library.unseen("busy"));
        }

        @GetMapping(path = "/same", params = "b")
        @ApiResponse(responseCode = "200", useReturnTypeSchema = true)
        @ApiResponse(responseCode = "429", description = "slow")
        Result<Book> other() {
            return Result.ok(new Book("Emma"));
        }

        @GetMapping("/reply")
        Reply<Book> reply() {
            return new Reply<>(new Book("Emma"));
        }

        @GetMapping("/tagged")
        Tagged<Author, Result<Book>> tagged() {
            return new Tagged<>(Result.ok(new Book("Emma")));
        }

        @GetMapping("/plain")
        Tagged<Result<Author>, Book> plain() {
            return new Tagged<>(new Book("Emma"));
        }
    }
}
