package legacy.web;

import jakarta.validation.Valid;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.Positive;
import java.util.Map;
import legacy.domain.Order;
import legacy.exception.PaymentDeclinedException;
import legacy.service.OrderService;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;

@RestController
@RequestMapping("/orders")
class OrderController {
    record NewOrder(
            long accountId,
            @NotBlank String sku,
            @Positive int quantity,
            @Nullable String coupon) {}

    record Payment(@NotBlank String card) {}

    private final OrderService orders;

    OrderController(OrderService orders) {
        this.orders = orders;
    }

    @PostMapping
    @ResponseStatus(HttpStatus.CREATED)
    Order place(@Valid @RequestBody NewOrder request) {
        return orders.place(request.accountId(), request.sku(), request.quantity(), request.coupon());
    }

    @PostMapping("/{id}/payment")
    Order pay(@PathVariable long id, @Valid @RequestBody Payment payment) throws PaymentDeclinedException {
        return orders.pay(id, payment.card());
    }

    @PostMapping("/{id}/cancellation")
    Order cancel(@PathVariable long id) {
        return orders.cancel(id);
    }

    @GetMapping("/{id}/invoice")
    Map<String, String> invoice(@PathVariable long id) {
        return Map.of("number", orders.invoice(id));
    }
}
