package dev.errata.spring.edge;

import dev.errata.Err;
import dev.errata.Result;
import dev.errata.annotations.Fails;
import dev.errata.spring.edge.Library.Absent;
import dev.errata.spring.edge.Library.Book;
import dev.errata.spring.edge.Library.Busy;
import dev.errata.spring.edge.Library.Missing;
import dev.errata.spring.edge.Library.Odd;
import io.swagger.v3.oas.annotations.media.Content;
import io.swagger.v3.oas.annotations.responses.ApiResponse;
import jakarta.validation.constraints.Min;
import java.util.List;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;
import reactor.core.publisher.Mono;

final class LibraryApi {
    private LibraryApi() {}

    interface Finder<K> {
        @Fails(Missing.class)
        Result<List<Book>> inherited(K name);
    }

    @RestController
    @Fails(Busy.class)
    static class Books implements Finder<String> {
        @GetMapping("/library/any/{name}")
        @Fails({Absent.class, Odd.class})
        Result<Book> any(@PathVariable String name) {
            return Result.failure(Library.unseen(name));
        }

        @Override
        @GetMapping("/library/inherited/{name}")
        public Result<List<Book>> inherited(@PathVariable String name) {
            return Result.failure(Library.unseen(name));
        }
    }

    @RestController
    static class Others {
        @GetMapping("/library/thrown/{name}")
        @Fails(Missing.class)
        Book thrown(@PathVariable String name, @RequestParam(defaultValue = "1") @Min(1) int page) {
            throw Library.unseen(name).wrap("look").toException();
        }

        @GetMapping("/library/later/{name}")
        @Fails({})
        Mono<ResponseEntity<Result<Book>>> later(@PathVariable String name) {
            return Mono.just(ResponseEntity.ok(Result.failure(Library.unseen(name))));
        }

        @GetMapping("/library/unlisted/{name}")
        Err unlisted(@PathVariable String name) {
            return Library.unseen(name);
        }

        @GetMapping("/library/stated")
        @ApiResponse(responseCode = "200", description = "the book")
        @ApiResponse(responseCode = "404", description = "ours", content = @Content(mediaType = "text/plain"))
        @ApiResponse(
                responseCode = "429",
                description = "slow",
                content = @Content(mediaType = "application/problem+json"))
        @Fails({Missing.class, Busy.class})
        Result<Book> stated() {
            return Result.failure(Library.unseen("missing"));
        }
    }
}
