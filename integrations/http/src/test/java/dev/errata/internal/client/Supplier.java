package dev.errata.internal.client;

import dev.errata.Kind;
import dev.errata.annotations.ErrorDomain;
import dev.errata.annotations.ErrorType;
import dev.errata.annotations.Sensitive;
import dev.errata.annotations.Sentinel;

/** Neither the domain's name nor its class can be told from the interfaces. */
@ErrorDomain(name = "wholesale", className = "StockErrors")
final class Supplier {
    private Supplier() {}

    @Sentinel(kind = Kind.NOT_FOUND)
    interface Absent {}

    @Sentinel
    interface Sold extends Absent {}

    @ErrorType(message = "no book {isbn}")
    interface NoSuchBook extends Absent {
        String isbn();
    }

    @ErrorType(kind = Kind.PERMISSION_DENIED)
    interface WrongKey {
        @Sensitive
        String key();
    }

    @Sentinel(kind = Kind.FAILED_PRECONDITION, adopts = ShutException.class)
    interface Closed {}

    static final class ShutException extends RuntimeException {
        private static final long serialVersionUID = 1L;
    }
}
