package library;

import static library.LibraryErrors.ERR_LENT;

import dev.errata.Err;
import dev.errata.Errors;
import dev.errata.Result;
import io.smallrye.mutiny.Uni;
import jakarta.transaction.Status;
import jakarta.transaction.Synchronization;
import jakarta.transaction.TransactionSynchronizationRegistry;
import jakarta.transaction.Transactional;
import jakarta.transaction.Transactional.TxType;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.TimeUnit;
import library.LibraryErrors.LentException;
import org.jboss.resteasy.reactive.RestResponse;

/** Each method returns a failure unless it is asked for "ok", and {@link #outcome} says how its transaction ended. */
@Path("/loans")
@Transactional
public class Loans {
    private final TransactionSynchronizationRegistry transactions;
    private volatile CompletableFuture<String> outcome = new CompletableFuture<>();

    Loans(TransactionSynchronizationRegistry transactions) {
        this.transactions = transactions;
    }

    @GET
    @Transactional(TxType.NEVER)
    public String outcome() throws Exception {
        return outcome.get(5, TimeUnit.SECONDS);
    }

    @GET
    @Path("result/{book}")
    public Result<String> result(String book) {
        return lend(book);
    }

    @GET
    @Path("new/{book}")
    @Transactional(TxType.REQUIRES_NEW)
    public RestResponse<Result<String>> inNew(String book) {
        return RestResponse.ok(lend(book));
    }

    @GET
    @Path("uni/{book}")
    public Uni<Result<String>> uni(String book) {
        return Uni.createFrom().item(lend(book));
    }

    @GET
    @Path("stage/{book}")
    public CompletionStage<Result<String>> stage(String book) {
        Result<String> lent = lend(book);
        return CompletableFuture.supplyAsync(() -> lent, CompletableFuture.delayedExecutor(20, TimeUnit.MILLISECONDS));
    }

    @GET
    @Path("joined/{book}")
    public String joined(String book) {
        return result(book).isOk() ? "lent" : "recovered";
    }

    @GET
    @Path("excused")
    @Transactional(dontRollbackOn = LentException.class)
    public Result<String> excused() {
        return lend("any");
    }

    @GET
    @Path("adopted")
    @Transactional(dontRollbackOn = Library.TornPage.class)
    public Err adopted() {
        watch();
        return Errors.from(new Library.TornPage());
    }

    private Result<String> lend(String book) {
        watch();
        return book.equals("ok") ? Result.ok("lent") : Result.failure(ERR_LENT);
    }

    private void watch() {
        CompletableFuture<String> next = new CompletableFuture<>();
        outcome = next;
        transactions.registerInterposedSynchronization(new Synchronization() {
            @Override
            public void beforeCompletion() {}

            @Override
            public void afterCompletion(int status) {
                next.complete(status == Status.STATUS_COMMITTED ? "committed" : "rolled back");
            }
        });
    }
}
