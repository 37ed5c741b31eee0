package library;

import dev.errata.Err;
import dev.errata.Errors;
import dev.errata.Result;
import dev.errata.annotations.Fails;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.Path;
import java.io.IOException;
import java.time.Duration;
import library.Books.Book;
import library.Library.Lent;
import library.Library.NoSuchBook;
import library.Library.Reserved;
import library.Library.TooFast;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.jspecify.annotations.Nullable;

@Path("/shelves")
public class Shelves {
    @DELETE
    @Path("{isbn}")
    @Fails({NoSuchBook.class, Lent.class, Reserved.class, TooFast.class})
    @APIResponse(responseCode = "200")
    @APIResponse(responseCode = "409", description = "Somebody has it")
    public @Nullable Err remove(String isbn) {
        return isbn.equals("fast")
                ? new LibraryErrors.TooFastError(Duration.ofSeconds(7))
                : find(isbn).err();
    }

    @Fails(NoSuchBook.class)
    Result<Book> find(String isbn) {
        return isbn.equals("1")
                ? Result.ok(new Book(isbn, "Emma", 7))
                : Result.failure(new LibraryErrors.NoSuchBookError(isbn, "private-reader")
                        .causedBy(Errors.from(new IOException("private-cause"))));
    }
}
