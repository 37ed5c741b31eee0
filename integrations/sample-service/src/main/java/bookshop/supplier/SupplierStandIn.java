package bookshop.supplier;

import static bookshop.supplier.SupplierErrors.ERR_CONTRACT_EXPIRED;
import static bookshop.supplier.SupplierErrors.ERR_DISCONTINUED;

import dev.errata.Result;
import dev.errata.annotations.Fails;
import io.swagger.v3.oas.annotations.Hidden;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RestController;

@Hidden
@RestController
class SupplierStandIn {
    @GetMapping("/supplier/deliveries/{isbn}")
    @Fails({ContractExpired.class, Discontinued.class})
    Result<Delivery> next(@PathVariable String isbn) {
        return switch (isbn) {
            case "102" -> Result.failure(ERR_DISCONTINUED);
            case "103" -> Result.failure(ERR_CONTRACT_EXPIRED);
            default -> Result.ok(new Delivery(isbn, 4));
        };
    }
}
