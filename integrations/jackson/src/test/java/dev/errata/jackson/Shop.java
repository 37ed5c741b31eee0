package dev.errata.jackson;

import dev.errata.Kind;
import dev.errata.annotations.ErrorDomain;
import dev.errata.annotations.ErrorType;
import dev.errata.annotations.Sensitive;
import dev.errata.annotations.Sentinel;
import java.util.List;

@ErrorDomain(name = "shop")
interface Shop {
    @Sentinel(kind = Kind.NOT_FOUND)
    interface NotFound {}

    @ErrorType(message = "no order {orderId} for {card}")
    interface Declined extends NotFound {
        long orderId();

        @Sensitive
        String card();
    }

    @ErrorType(message = "no orders {orderIds}")
    interface Missing extends NotFound {
        List<Long> orderIds();

        String placedBy();
    }

    @Sentinel(kind = Kind.ABORTED)
    interface Clash {}
}
