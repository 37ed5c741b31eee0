package bookshop.shop;

import bookshop.supplier.Delivery;
import dev.errata.Result;
import dev.errata.annotations.Fails;
import jakarta.validation.Valid;
import java.security.Principal;
import org.springframework.http.HttpStatus;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;

@RestController
class ShopController {
    private final Shelves shelves;
    private final RateLimit limit;
    private final Deliveries deliveries;

    ShopController(Shelves shelves, RateLimit limit, Deliveries deliveries) {
        this.shelves = shelves;
        this.limit = limit;
        this.deliveries = deliveries;
    }

    @GetMapping("/books/{isbn}")
    @Fails(NoSuchBook.class)
    Result<Book> book(@PathVariable String isbn) {
        return shelves.find(isbn);
    }

    @GetMapping("/books/{isbn}/delivery")
    @Fails({NoSuchBook.class, OutOfPrint.class, SupplierDown.class})
    Result<Delivery> delivery(@PathVariable String isbn) {
        return shelves.find(isbn).flatMap(deliveries::next);
    }

    @PostMapping("/orders")
    @ResponseStatus(HttpStatus.CREATED)
    @Fails({NoSuchBook.class, OutOfStock.class, TooManyOrders.class})
    Result<Basket> order(@Valid @RequestBody Basket basket, Principal customer) {
        return Result.run("place order", steps -> {
            steps.check(limit.admit(customer.getName()));
            return steps.get(shelves.take(basket));
        });
    }
}
