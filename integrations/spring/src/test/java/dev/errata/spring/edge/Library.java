package dev.errata.spring.edge;

import static dev.errata.spring.edge.LibraryErrors.*;

import dev.errata.Err;
import dev.errata.Kind;
import dev.errata.Problem;
import dev.errata.annotations.ErrorData;
import dev.errata.annotations.ErrorDomain;
import dev.errata.annotations.ErrorType;
import dev.errata.annotations.RetryAfter;
import dev.errata.annotations.Sensitive;
import dev.errata.annotations.Sentinel;
import java.time.Duration;
import java.util.List;
import java.util.Map;

/** Endpoints with lists. */
@ErrorDomain(name = "library", docs = "https://example.com/errors/{code}")
final class Library {
    private Library() {}

    @Sentinel(kind = Kind.NOT_FOUND)
    interface Absent {}

    @ErrorType(message = "no {{book}} {id} for {cardToken}")
    interface Missing extends Absent {
        long id();

        @Sensitive
        String cardToken();

        List<Shelf> tried();

        Map<String, Size> sizes();
    }

    @ErrorData
    record Shelf(int row, @Sensitive String pin, Shelf above) {}

    enum Size {
        SMALL,
        LARGE
    }

    @Sentinel(kind = Kind.INTERNAL)
    interface Mislaid extends Absent {}

    @ErrorType(kind = Kind.RESOURCE_EXHAUSTED)
    interface Busy {
        @RetryAfter
        Duration delay();
    }

    @Sentinel
    interface Odd {}

    @ErrorDomain(name = "branch")
    static class Branch {
        @Sentinel(httpStatus = 410)
        interface Missing extends Absent {}
    }

    record Book(String title) {}

    /** The compiler cannot see what this gives, as it has no list and is in another class. */
    static Err unseen(String name) {
        return switch (name) {
            case "missing" -> new MissingError(7, "private", List.of(new Shelf(1, "private", null)), Map.of());
            case "branch" -> BranchErrors.ERR_MISSING;
            case "busy" -> new BusyError(Duration.ofSeconds(3));
            case "mislaid" -> ERR_MISLAID;
            case "received" -> Problem.of(ERR_ABSENT).toErr();
            default -> ERR_ODD;
        };
    }
}
