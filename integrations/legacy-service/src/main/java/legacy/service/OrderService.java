package legacy.service;

import legacy.domain.Order;
import legacy.exception.PaymentDeclinedException;
import org.jspecify.annotations.Nullable;

public interface OrderService {
    Order place(long accountId, String sku, int quantity, @Nullable String coupon);

    Order pay(long id, String card) throws PaymentDeclinedException;

    Order cancel(long id);

    String invoice(long id);
}
