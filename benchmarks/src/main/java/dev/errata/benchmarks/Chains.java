package dev.errata.benchmarks;

import static dev.errata.benchmarks.ChainsErrors.ERR_NOT_FOUND;
import static dev.errata.benchmarks.ChainsErrors.ERR_OTHER;
import static dev.errata.benchmarks.ChainsErrors.ERR_TEMPORARY;

import dev.errata.Err;
import dev.errata.Errors;
import dev.errata.annotations.ErrorDomain;
import dev.errata.annotations.ErrorType;
import dev.errata.annotations.Sentinel;
import dev.errata.benchmarks.ChainsErrors.BusyError;
import dev.errata.benchmarks.ChainsErrors.InvalidPortError;
import dev.errata.benchmarks.ChainsErrors.UnknownHostError;
import java.io.IOException;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.function.ToIntFunction;
import org.openjdk.jmh.infra.Blackhole;

/** The errors that are measured. */
@ErrorDomain
final class Chains {
    @Sentinel
    interface NotFound {}

    @Sentinel
    interface Temporary {}

    @Sentinel
    interface Other {}

    @ErrorType(message = "invalid port {port}")
    interface InvalidPort {
        int port();
    }

    @ErrorType(message = "unknown host {host}")
    interface UnknownHost extends Temporary {
        String host();
    }

    @ErrorType(message = "busy for {millis} ms")
    interface Busy extends Temporary {
        long millis();
    }

    private Chains() {}

    /** Returns five links, wraps and declared errors mixed. */
    static Err mixed(int port) {
        return mixed(port, ERR_NOT_FOUND);
    }

    static Err mixed(int port, Err root) {
        return new InvalidPortError(port, new UnknownHostError("db", root).wrap("connect")).wrap("start server");
    }

    static Err wrapped(Err root, int times) {
        Err err = root;
        for (int i = 0; i < times; i++) {
            err = err.wrap("step");
        }
        return err;
    }

    /** Returns five exceptions of five classes. */
    static Throwable exceptions() {
        Throwable inner = new IllegalArgumentException("3", new IOException("4", new ArithmeticException("5")));
        return new IllegalStateException("1", new ExecutionException("2", inner));
    }

    /** Runs the work on many shapes and types of error, so that no call site in it has seen only one class. */
    static void warm(Blackhole sink, ToIntFunction<Err> work) {
        List<Err> shapes = List.of(
                mixed(1),
                wrapped(ERR_NOT_FOUND, 4),
                new BusyError(5, ERR_TEMPORARY),
                ERR_OTHER.wrap("hit"),
                Errors.of("plain").wrap("x"),
                Errors.wrap(exceptions(), "x"),
                Errors.from(new IOException(mixed(2).toException())),
                ERR_TEMPORARY.causedBy(Errors.join(mixed(3), new BusyError(1))));
        for (int i = 0; i < 40_000; i++) {
            sink.consume(work.applyAsInt(shapes.get(i % shapes.size())));
        }
    }
}
