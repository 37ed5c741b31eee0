package library;

import static library.LibraryErrors.ERR_LENT;
import static library.LibraryErrors.ERR_RESERVED;
import static library.LibraryErrors.ERR_STRANGER;

import com.fasterxml.jackson.annotation.JsonTypeInfo;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.errata.Errors;
import dev.errata.Problem;
import dev.errata.Result;
import dev.errata.annotations.Fails;
import io.smallrye.mutiny.Multi;
import io.smallrye.mutiny.Uni;
import io.vertx.core.http.HttpServerRequest;
import jakarta.validation.Valid;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.NotBlank;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.NotFoundException;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.WebApplicationException;
import jakarta.ws.rs.core.Response;
import java.io.IOException;
import java.net.URI;
import java.util.ConcurrentModificationException;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import library.Library.NoSuchBook;
import org.jboss.resteasy.reactive.Cache;
import org.jboss.resteasy.reactive.ResponseStatus;
import org.jboss.resteasy.reactive.RestHeader;
import org.jboss.resteasy.reactive.RestQuery;
import org.jboss.resteasy.reactive.RestResponse;
import org.jspecify.annotations.Nullable;

@Path("/")
public class Books {
    public record Book(String isbn, @NotBlank String shortTitle, int pages) {}

    private final Shelves shelves = new Shelves();

    @GET
    @Path("books/{isbn}")
    @Fails(NoSuchBook.class)
    public Result<Book> book(String isbn) {
        return shelves.find(isbn);
    }

    @GET
    @Path("thrown/{isbn}")
    public Book thrown(String isbn) {
        return shelves.find(isbn).orElseThrow();
    }

    @GET
    @Path("failed-uni/{isbn}")
    public Uni<Book> failedUni(String isbn) {
        return Uni.createFrom().item(() -> thrown(isbn));
    }

    @GET
    @Path("failed-stage/{isbn}")
    public CompletionStage<Book> failedStage(String isbn) {
        return CompletableFuture.supplyAsync(() -> thrown(isbn));
    }

    @GET
    @Path("uni/{isbn}")
    public Uni<Result<Book>> uni(String isbn) {
        return Uni.createFrom().item(shelves.find(isbn));
    }

    @GET
    @Path("stage/{isbn}")
    public CompletionStage<Result<Book>> stage(String isbn) {
        return CompletableFuture.supplyAsync(() -> shelves.find(isbn));
    }

    @GET
    @Path("rest/{isbn}")
    public RestResponse<Result<Book>> rest(String isbn) {
        return RestResponse.ResponseBuilder.ok(shelves.find(isbn))
                .header("X-Shelf", "top")
                .location(URI.create("/books/1"))
                .build();
    }

    @GET
    @Path("uni-rest/{isbn}")
    public Uni<RestResponse<Result<Book>>> uniRest(String isbn) {
        return Uni.createFrom().item(rest(isbn));
    }

    @GET
    @Path("response/{isbn}")
    public Response response(String isbn) {
        return Response.ok(shelves.find(isbn)).build();
    }

    @GET
    @Path("result-rest/{isbn}")
    public Result<RestResponse<Book>> resultRest(String isbn) {
        return shelves.find(isbn).map(RestResponse::ok);
    }

    /** A sub-resource. */
    public static class Annex {
        @GET
        @Path("{isbn}")
        public Result<Book> book(String isbn) {
            return new Shelves().find(isbn);
        }
    }

    @Path("annex")
    public Annex annex() {
        return new Annex();
    }

    @GET
    @Path("multi/{isbn}")
    @Produces("text/plain")
    public Multi<String> multi(String isbn) {
        return Multi.createFrom().item(() -> thrown(isbn).shortTitle());
    }

    @GET
    @Path("title/{isbn}")
    @Cache(maxAge = 60)
    @ResponseStatus(203)
    public Result<String> title(String isbn) {
        return shelves.find(isbn).map(Book::shortTitle);
    }

    @GET
    @Path("scan")
    @Produces("application/octet-stream")
    public Result<byte[]> scan() {
        return Result.ok(new byte[] {'P', 'D', 'F'});
    }

    /** Jackson writes an element's type only if it is told the list's. */
    @JsonTypeInfo(use = JsonTypeInfo.Id.SIMPLE_NAME)
    public interface Medium {}

    public record Film(int minutes) implements Medium {}

    @GET
    @Path("media")
    public Uni<Result<List<Medium>>> media() {
        return Uni.createFrom().item(Result.ok(List.of(new Film(90))));
    }

    @GET
    @Path("all/{isbn}")
    public Result<List<Book>> all(String isbn) {
        return shelves.find(isbn).map(List::of);
    }

    @GET
    @Path("nothing/{isbn}")
    public Result<@Nullable Void> nothing(String isbn) {
        return shelves.find(isbn).map(book -> null);
    }

    @POST
    @Path("books")
    public String add(@Valid Book book, @RestQuery("shelf-name") @NotBlank String shelf) {
        return "added";
    }

    public record Paging(
            @RestQuery("per-page") @Max(9) int perPage,
            @RestHeader @Max(9) int depth) {}

    @GET
    @Path("catalogue")
    public String catalogue(@Valid @BeanParam Paging paging, @RestHeader @Max(9) int maxCount) {
        return "catalogue";
    }

    @GET
    @Path("garbled")
    @Produces("application/json")
    public String garbled() {
        return "{private-";
    }

    @GET
    @Path("invalid-answer")
    public @NotBlank String invalidAnswer() {
        return "";
    }

    @GET
    @Path("problem")
    public Problem problem() {
        return Problem.ofStatus(410);
    }

    @GET
    @Path("hang-up")
    public Uni<String> hangUp(HttpServerRequest request) {
        request.connection().close();
        return Uni.createFrom().nothing();
    }

    @GET
    @Path("fail/{how}")
    public String fail(String how) throws IOException {
        throw switch (how) {
            case "wrapped" -> new IllegalStateException(ERR_LENT.toException());
            case "over-status" ->
                ERR_LENT.causedBy(Errors.from(new NotFoundException())).toException();
            case "under-status" -> new WebApplicationException(ERR_LENT.toException(), 410);
            case "adopted" -> new IllegalStateException(new Library.TornPage());
            case "mapped" -> new ConcurrentModificationException();
            case "handled" -> new IllegalStateException(ERR_RESERVED.toException());
            case "stranger" -> ERR_STRANGER.toException();
            case "own-json" ->
                new IllegalStateException(new ObjectMapper()
                        .readValue("{\"pages\":[]}", Book.class)
                        .isbn());
            default -> new IllegalStateException("private-bug");
        };
    }
}
