package minimal;

import dev.errata.Result;
import dev.errata.annotations.Fails;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import minimal.MinimalErrors.NoSuchBookError;

@Path("/books")
public class Books {
    @GET
    @Path("{isbn}")
    @Fails({NoSuchBook.class, Desk.Closed.class})
    public Result<String> title(String isbn) {
        if (isbn.equals("0")) {
            throw new Desk.Shut();
        }
        return isbn.equals("1") ? Result.ok("Emma") : Result.failure(new NoSuchBookError(isbn));
    }
}
