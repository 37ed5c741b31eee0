package legacy.service;

import java.util.List;
import java.util.Optional;
import legacy.domain.Order;
import legacy.domain.Product;
import legacy.exception.BusinessException;
import legacy.exception.CouponExpiredException;
import legacy.exception.ErrorCode;
import legacy.exception.InvoiceMissingException;
import legacy.exception.PaymentDeclinedException;
import legacy.exception.QuantityTooLargeException;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;

@Service
class OrderServiceImpl implements OrderService {
    private static final int MOST_AT_ONCE = 10;

    private final List<Order> orders = List.of(new Order(0, 1, 5, false), new Order(1, 1, 15, true));
    private final AccountService accounts;
    private final ProductCatalog catalog;
    private final PaymentGateway gateway;

    OrderServiceImpl(AccountService accounts, ProductCatalog catalog, PaymentGateway gateway) {
        this.accounts = accounts;
        this.catalog = catalog;
        this.gateway = gateway;
    }

    @Override
    public Order place(long accountId, String sku, int quantity, @Nullable String coupon) {
        if (quantity > MOST_AT_ONCE) {
            throw new QuantityTooLargeException(MOST_AT_ONCE);
        }
        Product product = catalog.get(sku);
        if (product.stock() < quantity) {
            throw new BusinessException(ErrorCode.OUT_OF_STOCK);
        }
        long total = product.price() * quantity
                - Optional.ofNullable(coupon).map(this::discount).orElse(0);
        accounts.checkFunds(accountId, total);
        return new Order(orders.size(), accountId, total, false);
    }

    @Override
    public Order pay(long id, String card) throws PaymentDeclinedException {
        gateway.charge(card);
        return find(id);
    }

    @Override
    public Order cancel(long id) {
        Order order = find(id);
        if (order.shipped()) {
            throw new BusinessException(ErrorCode.ORDER_SHIPPED);
        }
        return order;
    }

    @Override
    public String invoice(long id) {
        if (!find(id).shipped()) {
            throw new InvoiceMissingException(id);
        }
        return "INV-" + id;
    }

    private Order find(long id) {
        return orders.stream()
                .filter(order -> order.id() == id)
                .findFirst()
                .orElseThrow(() -> new IllegalStateException("no row in orders for " + id));
    }

    private int discount(String coupon) {
        if (coupon.startsWith("SPRING")) {
            throw new CouponExpiredException(coupon);
        }
        return 1;
    }
}
