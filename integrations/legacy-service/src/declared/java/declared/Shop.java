package declared;

import dev.errata.Kind;
import dev.errata.annotations.ErrorDomain;
import dev.errata.annotations.ErrorType;
import dev.errata.annotations.RetryAfter;
import dev.errata.annotations.Sentinel;
import java.time.Duration;
import legacy.exception.AccountNotFoundException;
import legacy.exception.BusinessException;
import legacy.exception.CouponExpiredException;
import legacy.exception.InsufficientFundsException;
import legacy.exception.InvoiceMissingException;
import legacy.exception.PaymentDeclinedException;
import legacy.exception.ProductNotFoundException;
import legacy.exception.ShopException;
import legacy.exception.TooManyExportsException;
import org.springframework.dao.DuplicateKeyException;

/** All that the team declares. Each code and text is one that its clients already know. */
@ErrorDomain(name = "shop")
public interface Shop {
    @ErrorType(
            kind = Kind.INVALID_ARGUMENT,
            code = "shop.rejected",
            message = "{message}",
            adopts = ShopException.class)
    interface Rejected {
        String message();
    }

    @ErrorType(
            kind = Kind.NOT_FOUND,
            code = "account.not_found",
            message = "Account {accountId} was not found",
            adopts = AccountNotFoundException.class)
    interface NoAccount {
        long accountId();
    }

    @ErrorType(
            kind = Kind.NOT_FOUND,
            code = "product.not_found",
            message = "{message}",
            adopts = ProductNotFoundException.class)
    interface NoProduct {
        String message();
    }

    @ErrorType(
            kind = Kind.FAILED_PRECONDITION,
            httpStatus = 402,
            code = "account.low_balance",
            message = "A balance of {balance} is too low",
            adopts = InsufficientFundsException.class)
    interface LowBalance {
        long balance();
    }

    @ErrorType(
            kind = Kind.RESOURCE_EXHAUSTED,
            code = "export.throttled",
            message = "Too many exports",
            adopts = TooManyExportsException.class)
    interface Throttled {
        @RetryAfter
        Duration delay();
    }

    @Sentinel(
            kind = Kind.ABORTED,
            code = "SHOP-1001",
            message = "The product is out of stock",
            adopts = BusinessException.class,
            when = "code=OUT_OF_STOCK")
    interface OutOfStock {}

    @Sentinel(
            kind = Kind.FAILED_PRECONDITION,
            httpStatus = 422,
            code = "SHOP-1002",
            message = "The order has already been shipped",
            adopts = BusinessException.class,
            when = "code=ORDER_SHIPPED")
    interface Shipped {}

    @ErrorType(
            kind = Kind.FAILED_PRECONDITION,
            httpStatus = 402,
            code = "payment.declined",
            message = "Payment declined: {reason}",
            adopts = PaymentDeclinedException.class)
    interface Declined {
        String reason();
    }

    @Sentinel(
            kind = Kind.ALREADY_EXISTS,
            code = "duplicate",
            message = "That already exists",
            adopts = DuplicateKeyException.class)
    interface Duplicate {}

    @Sentinel(
            kind = Kind.FAILED_PRECONDITION,
            httpStatus = 410,
            code = "coupon.expired",
            message = "The coupon has expired",
            adopts = CouponExpiredException.class)
    interface Expired {}

    @Sentinel(
            kind = Kind.NOT_FOUND,
            code = "invoice.missing",
            message = "There is no invoice yet",
            adopts = InvoiceMissingException.class)
    interface NoInvoice {}
}
