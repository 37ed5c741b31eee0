package dev.errata.benchmarks;

import static dev.errata.benchmarks.ChainsErrors.ERR_NOT_FOUND;
import static dev.errata.benchmarks.ChainsErrors.isOther;

import dev.errata.Err;
import dev.errata.Errors;
import java.util.List;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.infra.Blackhole;

/** The same work at three sizes. */
@State(Scope.Thread)
public class ScaleBenchmark {
    @Param({"1000", "10000", "100000"})
    int links;

    private Err chain = ERR_NOT_FOUND;

    @Setup
    public void build(Blackhole sink) {
        Chains.warm(sink, err -> isOther(err) ? 0 : err.fullMessage().length());
        // An exception at the end makes a search visit every link.
        chain = Chains.wrapped(Errors.from(new IllegalStateException()), links);
    }

    @Benchmark
    public boolean search() {
        return isOther(chain);
    }

    @Benchmark
    public String print() {
        return chain.fullMessage();
    }

    @Benchmark
    public List<Err> join() {
        Err all = null;
        for (int i = 0; i < links; i++) {
            all = Errors.join(all, ERR_NOT_FOUND);
        }
        return Errors.split(all);
    }
}
