package bookshop.shop;

import static bookshop.shop.ShopErrors.ERR_SUPPLIER_DOWN;
import static bookshop.supplier.SupplierErrors.isDiscontinued;
import static java.util.Objects.requireNonNull;

import bookshop.shop.ShopErrors.OutOfPrintError;
import bookshop.supplier.Delivery;
import dev.errata.Result;
import dev.errata.annotations.Fails;
import org.springframework.core.env.Environment;
import org.springframework.stereotype.Component;
import org.springframework.web.client.RestClient;

/** Asks the supplier when more copies can come. */
@Component
class Deliveries {
    private final RestClient client;
    private final Environment environment;

    Deliveries(RestClient.Builder builder, Environment environment) {
        this.client = builder.build();
        this.environment = environment;
    }

    /** A supplier's error is never passed on to a customer, so one of ours leads it. */
    @Fails({OutOfPrint.class, SupplierDown.class})
    Result<Delivery> next(Book book) {
        return Result.of(() -> ask(book.isbn()))
                .mapErr(err ->
                        isDiscontinued(err) ? new OutOfPrintError(book.isbn(), err) : ERR_SUPPLIER_DOWN.causedBy(err));
    }

    private Delivery ask(String isbn) {
        // The address is read late, since the stand-in's port is known only once the server runs.
        String supplier = environment.getRequiredProperty("bookshop.supplier");
        return requireNonNull(client.get()
                .uri(supplier + "/deliveries/{isbn}", isbn)
                .retrieve()
                .body(Delivery.class));
    }
}
