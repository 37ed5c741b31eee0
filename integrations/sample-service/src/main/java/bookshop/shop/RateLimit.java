package bookshop.shop;

import bookshop.shop.ShopErrors.TooManyOrdersError;
import dev.errata.Err;
import dev.errata.annotations.Fails;
import io.github.bucket4j.Bucket;
import io.github.bucket4j.ConsumptionProbe;
import java.time.Duration;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** Lets each customer try three orders a minute. */
@Component
class RateLimit {
    private final Map<String, Bucket> buckets = new ConcurrentHashMap<>();

    @Fails(TooManyOrders.class)
    @Nullable
    Err admit(String customer) {
        ConsumptionProbe probe =
                buckets.computeIfAbsent(customer, name -> newBucket()).tryConsumeAndReturnRemaining(1);
        return probe.isConsumed() ? null : new TooManyOrdersError(Duration.ofNanos(probe.getNanosToWaitForRefill()));
    }

    private static Bucket newBucket() {
        return Bucket.builder()
                .addLimit(limit -> limit.capacity(3).refillIntervally(3, Duration.ofMinutes(1)))
                .build();
    }
}
