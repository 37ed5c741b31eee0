package bookshop.shop;

import dev.errata.Kind;
import dev.errata.annotations.ErrorType;
import dev.errata.annotations.RetryAfter;
import java.time.Duration;

@ErrorType(kind = Kind.RESOURCE_EXHAUSTED)
public interface TooManyOrders {
    @RetryAfter
    Duration delay();
}
