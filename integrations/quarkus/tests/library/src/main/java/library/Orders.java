package library;

import dev.errata.Errors;
import dev.errata.Result;
import io.quarkus.rest.client.reactive.QuarkusRestClientBuilder;
import io.smallrye.common.annotation.Blocking;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.client.ClientRequestContext;
import jakarta.ws.rs.client.ClientRequestFilter;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.UriInfo;
import library.Books.Book;
import org.eclipse.microprofile.rest.client.ext.ResponseExceptionMapper;
import org.eclipse.microprofile.rest.client.inject.RestClient;
import org.jboss.resteasy.reactive.ClientWebApplicationException;
import org.jspecify.annotations.Nullable;

/** Calls the supplier, and either says what it saw or lets the failure go. */
@Path("/orders")
public class Orders {
    /** Answers in the supplier's place. */
    public static class Cache implements ClientRequestFilter {
        @Override
        public void filter(ClientRequestContext request) {
            request.abortWith(Response.ok("Persuasion", "text/plain").build());
        }
    }

    /** Quarkus moves the rest of the call to a worker thread for it, and it then declines. */
    @Blocking
    public static class SlowMapper implements ResponseExceptionMapper<RuntimeException> {
        @Override
        public @Nullable RuntimeException toThrowable(Response response) {
            return null;
        }
    }

    private final Supplier supplier;

    Orders(@RestClient Supplier supplier) {
        this.supplier = supplier;
    }

    @GET
    @Path("seen/{call}/{isbn}")
    public String seen(String call, String isbn, UriInfo uri) {
        try {
            return switch (call) {
                case "find" -> describe(supplier.find(isbn));
                case "uni" -> describe(supplier.uni(isbn).await().indefinitely());
                case "stage" ->
                    describe(supplier.stage(isbn).toCompletableFuture().join());
                case "all" -> describe(supplier.all(isbn).map(books -> books.get(0)));
                case "nothing" -> describe(supplier.nothing(isbn));
                case "annex" -> describe(supplier.annex().find(isbn));
                case "title" -> describe(supplier.title(isbn));
                case "multi" -> supplier.multi(isbn).toUni().await().indefinitely();
                case "listed-later" ->
                    supplier.listedLater(isbn).await().indefinitely().toString();
                case "garbled" -> describe(supplier.garbled());
                case "gone-result" -> String.valueOf(supplier.goneResult().err());
                case "cached" ->
                    describe(builder(uri)
                            .register(new Cache())
                            .build(Supplier.class)
                            .title(isbn));
                case "blocking" ->
                    describe(builder(uri)
                            .register(SlowMapper.class)
                            .build(Supplier.class)
                            .find(isbn));
                case "hang-up" -> describe(supplier.hangUp());
                case "built" -> describe(builder(uri).build(Supplier.class).find(isbn));
                case "lenient" -> {
                    Supplier lenient = builder(uri).disableDefaultMapper(true).build(Supplier.class);
                    try (Response response = lenient.response(isbn)) {
                        yield "status " + response.getStatus();
                    }
                }
                case "response" -> "status " + supplier.response(isbn).getStatus();
                case "listed" -> supplier.listed(isbn).toString();
                case "unlisted" -> supplier.unlisted(isbn).toString();
                default -> supplier.gone();
            };
        } catch (LibraryErrors.NoSuchBookException e) {
            return "typed" + bodyIn(e);
        } catch (RuntimeException e) {
            return e.getClass().getSimpleName() + " " + LibraryErrors.isNoSuchBook(e) + bodyIn(e);
        }
    }

    @GET
    @Path("passed/{call}")
    public Result<Book> passed(String call) {
        return switch (call) {
            case "find" -> supplier.find("2");
            case "listed" -> Result.ok(supplier.listed("2"));
            case "unlisted" -> Result.ok(supplier.unlisted("2"));
            default -> supplier.find(supplier.staff());
        };
    }

    private static QuarkusRestClientBuilder builder(UriInfo uri) {
        return QuarkusRestClientBuilder.newBuilder().baseUri(uri.getBaseUri());
    }

    private static String describe(Result<?> result) {
        return result instanceof Result.Ok<?> ok
                ? "ok " + ok.value()
                : "failure " + LibraryErrors.isNoSuchBook(result.err());
    }

    private static String bodyIn(Throwable thrown) {
        return Errors.as(thrown, ClientWebApplicationException.class)
                .map(refused -> " " + refused.getResponse().readEntity(String.class))
                .orElse("");
    }
}
