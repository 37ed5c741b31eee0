package library;

import dev.errata.Kind;
import dev.errata.annotations.ErrorDomain;
import dev.errata.annotations.ErrorType;
import dev.errata.annotations.RetryAfter;
import dev.errata.annotations.Sensitive;
import dev.errata.annotations.Sentinel;
import java.time.Duration;

@ErrorDomain(name = "library")
public final class Library {
    private Library() {}

    @ErrorType(kind = Kind.NOT_FOUND, message = "no book {isbn}")
    public interface NoSuchBook {
        String isbn();

        @Sensitive
        String reader();
    }

    @Sentinel(kind = Kind.ABORTED)
    public interface Lent {}

    @Sentinel(kind = Kind.ABORTED)
    public interface Reserved {}

    @Sentinel(kind = Kind.UNAUTHENTICATED)
    public interface Stranger {}

    @ErrorType(kind = Kind.RESOURCE_EXHAUSTED)
    public interface TooFast {
        @RetryAfter
        Duration delay();
    }

    @Sentinel(kind = Kind.FAILED_PRECONDITION, adopts = TornPage.class)
    public interface Damaged {}

    public static class TornPage extends RuntimeException {
        private static final long serialVersionUID = 1L;
    }
}
