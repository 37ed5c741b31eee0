package released.bank;

import dev.errata.Err;
import dev.errata.Errors;
import dev.errata.Problem;
import dev.errata.Result;
import java.io.Serializable;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import released.bank.Bank.Account;
import released.bank.Bank.Card;
import released.bank.BankErrors.BatchError;
import released.bank.BankErrors.DeclinedError;
import released.bank.BankErrors.FrozenError;
import released.bank.BankErrors.TooFastError;

/** What release 0.2.0 stored beside the shop's samples, by file name. That release must be able to compile this. */
public final class BankSamples {
    public static final FrozenError ERR_FROZEN = new FrozenError(List.of(new Account(
            "savings", Optional.of(new Account("main", Optional.empty(), Map.of())), Map.of("day", Long.MAX_VALUE))));
    public static final TooFastError ERR_TOO_FAST = new TooFastError(Duration.ofSeconds(90));

    private BankSamples() {}

    /** Each is stored as a carrier and as a problem's body. */
    public static Map<String, Err> errors() {
        return new TreeMap<>(Map.of(
                "data",
                Errors.with(ERR_FROZEN, "user", "ann"),
                "secret-data",
                new DeclinedError(new Card("ann", "4111")),
                "retry",
                ERR_TOO_FAST,
                "withheld",
                new BatchError(7, List.of(Errors.of("SELECT"))),
                "long-join",
                Errors.join(Collections.nCopies(102, ERR_TOO_FAST).toArray(Err[]::new))));
    }

    /** Each is stored serialised. */
    public static Map<String, Serializable> values() {
        return Map.of(
                "ok", Result.ok("paid"),
                "failure", new Result.Failure<>(ERR_FROZEN.wrap("pay")),
                "problem", Problem.of(ERR_TOO_FAST).withInstance("/payments/7").withExtension("traceId", "4bf9"));
    }
}
