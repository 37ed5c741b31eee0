package library;

import dev.errata.Result;
import dev.errata.annotations.Fails;
import io.quarkus.rest.client.reactive.ClientExceptionMapper;
import io.smallrye.mutiny.Multi;
import io.smallrye.mutiny.Uni;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.concurrent.CompletionStage;
import library.Books.Book;
import library.Library.NoSuchBook;
import org.eclipse.microprofile.rest.client.inject.RegisterRestClient;
import org.jspecify.annotations.Nullable;

/** The library is its own supplier. */
@RegisterRestClient(configKey = "supplier")
public interface Supplier {
    @GET
    @Path("books/{isbn}")
    @Fails(NoSuchBook.class)
    Result<Book> find(String isbn);

    @GET
    @Path("books/{isbn}")
    @Fails(NoSuchBook.class)
    Book listed(String isbn);

    @GET
    @Path("books/{isbn}")
    Book unlisted(String isbn);

    @GET
    @Path("books/{isbn}")
    Response response(String isbn);

    @GET
    @Path("books/{isbn}")
    Uni<Result<Book>> uni(String isbn);

    @GET
    @Path("books/{isbn}")
    CompletionStage<Result<Book>> stage(String isbn);

    @GET
    @Path("all/{isbn}")
    Result<List<Book>> all(String isbn);

    @GET
    @Path("nothing/{isbn}")
    Result<@Nullable Void> nothing(String isbn);

    @GET
    @Path("title/{isbn}")
    Result<String> title(String isbn);

    @GET
    @Path("multi/{isbn}")
    @Produces("text/plain")
    Multi<String> multi(String isbn);

    @GET
    @Path("books/{isbn}")
    @Fails(NoSuchBook.class)
    Uni<Book> listedLater(String isbn);

    @Path("annex")
    Annex annex();

    interface Annex {
        @GET
        @Path("{isbn}")
        Result<Book> find(String isbn);
    }

    @GET
    @Path("garbled")
    Result<Book> garbled();

    @GET
    @Path("problem")
    Result<String> goneResult();

    @GET
    @Path("hang-up")
    Result<String> hangUp();

    @GET
    @Path("staff")
    String staff();

    @GET
    @Path("problem")
    String gone();

    @ClientExceptionMapper
    static @Nullable RuntimeException map(Response response) {
        return response.getStatus() == 410 ? new UnsupportedOperationException("own mapper") : null;
    }
}
