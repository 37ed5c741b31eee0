package released;

import dev.errata.Err;
import dev.errata.ErrException;
import dev.errata.Errors;
import dev.errata.Problem;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.NoSuchFileException;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import released.ShopErrors.GoneException;
import released.ShopErrors.LockedError;
import released.ShopErrors.MissingError;
import released.ShopErrors.QuotaError;
import released.ShopErrors.TierError;

/** What every release has stored, by file name. Release 0.1.0 must still be able to compile this. */
public final class ShopSamples {
    public static final MissingError ERR_MISSING = new MissingError(
            List.of(7L, Long.MAX_VALUE), new BigDecimal("1.50"), LocalDate.of(2026, 1, 2), DayOfWeek.FRIDAY, null);
    public static final QuotaError ERR_QUOTA = new QuotaError(Set.of("free"), Map.of(2026, 5L));

    /** A hand-written subclass of a sentinel's exception. */
    public static final class LegacyException extends GoneException {
        private static final long serialVersionUID = 1L;

        LegacyException() {
            super("No item 7", new IOException("disk"));
        }
    }

    private ShopSamples() {}

    public static Map<String, ErrException> all() {
        Map<String, Err> errors = Map.of(
                "typed",
                ERR_MISSING.causedBy(new IOException("disk")).wrap("load"),
                "sensitive",
                new LockedError("ann", "1234"),
                "join",
                Errors.join(ERR_MISSING, ShopErrors.ERR_DOWN.wrap("pay")),
                "exceptions",
                Errors.join(Errors.from(new NoSuchFileException("a")), Errors.from(new IOException("b"))),
                "received",
                Problem.of(ERR_MISSING).toErr().wrap("call"),
                "optional",
                new TierError(Optional.of("gold")),
                "optional-empty",
                new TierError(Optional.empty()),
                "collections",
                ERR_QUOTA);
        Map<String, ErrException> all = new TreeMap<>(Map.of("subclass", new LegacyException()));
        errors.forEach((name, err) -> all.put(name, err.toException()));
        return all;
    }
}
