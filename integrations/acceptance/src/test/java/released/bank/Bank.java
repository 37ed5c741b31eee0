package released.bank;

import dev.errata.Err;
import dev.errata.Kind;
import dev.errata.annotations.ErrorData;
import dev.errata.annotations.ErrorDomain;
import dev.errata.annotations.ErrorType;
import dev.errata.annotations.RetryAfter;
import dev.errata.annotations.Sensitive;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Errors that use what release 0.2.0 added. That release must still be able to compile this. */
@ErrorDomain(name = "released.bank", docs = "https://example.com/errors/{code}")
public interface Bank {
    @ErrorData
    record Account(String name, Optional<Account> parent, Map<String, Long> limits) {}

    @ErrorData
    record Card(String holder, @Sensitive String number) {}

    @ErrorType(kind = Kind.FAILED_PRECONDITION)
    interface Frozen {
        List<Account> accounts();
    }

    @ErrorType(message = "declined {card}", kind = Kind.PERMISSION_DENIED)
    interface Declined {
        Card card();
    }

    @ErrorType(message = "wait {delay}", kind = Kind.RESOURCE_EXHAUSTED)
    interface TooFast {
        @RetryAfter
        Duration delay();
    }

    @ErrorType(message = "batch {id} failed: {failures}", kind = Kind.ABORTED)
    interface Batch {
        int id();

        List<Err> failures();
    }
}
