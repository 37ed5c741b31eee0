package dev.errata.benchmarks;

import static dev.errata.benchmarks.ChainsErrors.ERR_OTHER;
import static dev.errata.benchmarks.ChainsErrors.isBusy;
import static dev.errata.benchmarks.ChainsErrors.isOther;

import com.google.common.base.Throwables;
import dev.errata.Err;
import dev.errata.Errors;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.TimeoutException;
import java.util.stream.IntStream;
import org.apache.commons.lang3.exception.ExceptionUtils;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.infra.Blackhole;

/** Searches that miss. */
@State(Scope.Thread)
public class SearchBenchmark {
    private final Err sentinel = Chains.wrapped(ChainsErrors.ERR_NOT_FOUND, 4);
    private final Err mixed = Chains.mixed(70_000);

    /** The same shape on an exception, which a wrap cannot sum up, so that every link is visited. */
    private final Err walked = Chains.mixed(70_000, Errors.from(new TimeoutException()));

    private final Err plain = Errors.of("plain");
    private final Throwable exceptions = Chains.exceptions();
    private final Err joined = IntStream.range(0, 16)
            .mapToObj(Chains::mixed)
            .reduce((all, next) -> Objects.requireNonNull(Errors.join(all, next)))
            .orElseThrow();

    @Setup
    public void warm(Blackhole sink) {
        List<Throwable> thrown = List.of(exceptions, new RuntimeException(mixed.toException()), new TimeoutException());
        Chains.warm(sink, err -> {
            for (Throwable next : thrown) {
                sink.consume(loop(next) ^ guava(next) ^ commonsLang(next) ^ isOther(next));
            }
            sink.consume(isBusy(err) ^ Errors.is(err, plain) ^ Errors.is(err, ERR_OTHER));
            return isOther(err) ? 1 : 0;
        });
    }

    @Benchmark
    public boolean sentinelMiss() {
        return isOther(sentinel);
    }

    @Benchmark
    public boolean mixedMiss() {
        return isOther(mixed);
    }

    @Benchmark
    public boolean walkedMiss() {
        return isOther(walked);
    }

    @Benchmark
    public boolean exceptionsMiss() {
        return isOther(exceptions);
    }

    @Benchmark
    public boolean joinMiss() {
        return isOther(joined);
    }

    @Benchmark
    public boolean isMiss() {
        return Errors.is(mixed, ERR_OTHER) || Errors.is(joined, plain);
    }

    @Benchmark
    public boolean loopMiss() {
        return loop(exceptions);
    }

    @Benchmark
    public boolean guavaMiss() {
        return guava(exceptions);
    }

    @Benchmark
    public boolean commonsLangMiss() {
        return commonsLang(exceptions);
    }

    private static boolean loop(Throwable thrown) {
        for (Throwable link = thrown; link != null; link = link.getCause()) {
            if (link instanceof TimeoutException) {
                return true;
            }
        }
        return false;
    }

    private static boolean guava(Throwable thrown) {
        for (Throwable link : Throwables.getCausalChain(thrown)) {
            if (link instanceof TimeoutException) {
                return true;
            }
        }
        return false;
    }

    private static boolean commonsLang(Throwable thrown) {
        return ExceptionUtils.indexOfType(thrown, TimeoutException.class) >= 0;
    }
}
