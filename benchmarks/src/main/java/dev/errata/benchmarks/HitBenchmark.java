package dev.errata.benchmarks;

import static dev.errata.benchmarks.ChainsErrors.ERR_NOT_FOUND;
import static dev.errata.benchmarks.ChainsErrors.asBusy;
import static dev.errata.benchmarks.ChainsErrors.asChainsError;
import static dev.errata.benchmarks.ChainsErrors.asInvalidPort;
import static dev.errata.benchmarks.ChainsErrors.isNotFound;
import static dev.errata.benchmarks.ChainsErrors.isTemporary;

import dev.errata.Err;
import dev.errata.Errors;
import dev.errata.benchmarks.ChainsErrors.ChainsError;
import dev.errata.benchmarks.ChainsErrors.InvalidPortError;
import dev.errata.benchmarks.ChainsErrors.UnknownHostError;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.infra.Blackhole;

/** Searches that hit. */
@State(Scope.Thread)
public class HitBenchmark {
    private final Err sentinel = Chains.wrapped(ERR_NOT_FOUND, 4);
    private final Err typed = Chains.wrapped(new InvalidPortError(70_000), 4);
    private final Err joinedSentinel = joined(ERR_NOT_FOUND);
    private final Err joinedTyped = joined(new InvalidPortError(70_000));

    /** Returns a join of 15 other errors and then the given one. */
    private static Err joined(Err last) {
        List<Err> members = new ArrayList<>(Collections.nCopies(15, new UnknownHostError("db")));
        members.add(last);
        return Objects.requireNonNull(Errors.join(members));
    }

    @Setup
    public void warm(Blackhole sink) {
        Chains.warm(sink, err -> {
            sink.consume(asInvalidPort(err));
            sink.consume(asBusy(err));
            sink.consume(asChainsError(err));
            return isNotFound(err) ^ isTemporary(err) ? 1 : 0;
        });
    }

    @Benchmark
    public boolean sentinelHit() {
        return isNotFound(sentinel);
    }

    @Benchmark
    public InvalidPortError typedHit() {
        return asInvalidPort(typed).orElseThrow();
    }

    @Benchmark
    public ChainsError familyHit() {
        return asChainsError(typed).orElseThrow();
    }

    @Benchmark
    public boolean joinHit() {
        return isNotFound(joinedSentinel);
    }

    @Benchmark
    public InvalidPortError joinTypedHit() {
        return asInvalidPort(joinedTyped).orElseThrow();
    }
}
