package released;

import dev.errata.Kind;
import dev.errata.annotations.ErrorDomain;
import dev.errata.annotations.ErrorType;
import dev.errata.annotations.Sensitive;
import dev.errata.annotations.Sentinel;
import java.math.BigDecimal;
import java.nio.file.NoSuchFileException;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Errors that every release has stored. Release 0.1.0 must still be able to compile this. */
@ErrorDomain(name = "released.shop")
public interface Shop {
    @Sentinel(kind = Kind.NOT_FOUND, matches = NoSuchFileException.class)
    interface Gone {}

    @Sentinel(kind = Kind.UNAVAILABLE)
    interface Down {}

    @ErrorType(message = "no items {ids} for {price}", httpStatus = 410)
    interface Missing extends Gone {
        List<Long> ids();

        BigDecimal price();

        LocalDate since();

        DayOfWeek day();

        String note();
    }

    @ErrorType(message = "{user} is locked out with {pin}", kind = Kind.PERMISSION_DENIED)
    interface Locked {
        String user();

        @Sensitive
        String pin();
    }

    @ErrorType(kind = Kind.FAILED_PRECONDITION)
    interface Tier {
        Optional<String> name();
    }

    @ErrorType(kind = Kind.RESOURCE_EXHAUSTED)
    interface Quota {
        Set<String> plans();

        Map<Integer, Long> used();
    }
}
