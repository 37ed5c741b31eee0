package dev.errata.benchmarks;

import dev.errata.Err;
import dev.errata.Errors;
import dev.errata.Result;
import dev.errata.benchmarks.ChainsErrors.InvalidPortError;
import io.vavr.control.Try;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.CompilerControl;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.infra.Blackhole;

/** Making errors, passing them up and printing them. JMH's stack is shallow, which favours exceptions. */
@State(Scope.Thread)
public class CreateBenchmark {
    private static final int FRAMES = 10;

    private final Err mixed = Chains.mixed(70_000);
    private final String text = mixed.fullMessage();

    @SuppressWarnings("FieldCanBeFinal") // A constant would be folded.
    private int port = 70_000;

    @SuppressWarnings("FieldCanBeFinal")
    private String file = "users.csv";

    @Setup
    public void warm(Blackhole sink) {
        Chains.warm(sink, err -> {
            sink.consume(err.wrap("x").toException());
            sink.consume(Result.<Integer>failure(err).map(value -> value - 1));
            sink.consume(Result.ok(text).map(String::length).map(Long::valueOf).map(Long::signum));
            sink.consume(
                    Try.success(text).map(String::length).map(Long::valueOf).map(Long::signum));
            sink.consume(Errors.errorf("%s at %d: %w", text, 7L, err).fullMessage());
            return err.fullMessage().length();
        });
    }

    @Benchmark
    public Err create() {
        return new InvalidPortError(port).wrap("read config").wrap("start server");
    }

    @Benchmark
    public Exception nestExceptions() {
        return new RuntimeException("start server", new RuntimeException("read config", invalidPort()));
    }

    @Benchmark
    public boolean failWithResult() {
        return returning(FRAMES).isOk();
    }

    @Benchmark
    public Object failWithThrow() {
        try {
            return throwing(FRAMES);
        } catch (IllegalArgumentException e) {
            return e;
        }
    }

    @Benchmark
    public boolean failWithTry() {
        return trying(FRAMES).isSuccess();
    }

    @Benchmark
    public Exception toException() {
        return mixed.toException();
    }

    @Benchmark
    public Exception newException() {
        return new RuntimeException(text);
    }

    @Benchmark
    public String message() {
        return Chains.mixed(port).fullMessage();
    }

    @Benchmark
    public String errorf() {
        return Errors.errorf("row %d of %s: %w", port, file, ChainsErrors.ERR_NOT_FOUND)
                .fullMessage();
    }

    @Benchmark
    public String errorfWithOptions() {
        return Errors.errorf("row %05d costs %.2f: %w", port, port / 3.0, ChainsErrors.ERR_NOT_FOUND)
                .fullMessage();
    }

    @Benchmark
    public String errorfWithHex() {
        return Errors.errorf("bad magic %x: %w", port, ChainsErrors.ERR_NOT_FOUND)
                .fullMessage();
    }

    /** These specifiers need a {@code Formatter}, which those above do not. */
    @Benchmark
    public String errorfWithFormatter() {
        return Errors.errorf("%-12s has %e rows: %w", file, port / 3.0, ChainsErrors.ERR_NOT_FOUND)
                .fullMessage();
    }

    @Benchmark
    public Result<Integer> leaveSteps() {
        return Result.run(steps -> steps.get(step(1)) + steps.get(step(2)) + steps.get(step(3)));
    }

    @Benchmark
    public Result<Integer> leaveByThrow() {
        return Result.of(() -> step(1).orElseThrow() + step(2).orElseThrow() + step(3).orElseThrow());
    }

    @CompilerControl(CompilerControl.Mode.DONT_INLINE)
    private Result<Integer> step(int number) {
        return number < 3 ? Result.ok(number) : Result.failure(new InvalidPortError(port));
    }

    private IllegalArgumentException invalidPort() {
        return new IllegalArgumentException("invalid port " + port);
    }

    @CompilerControl(CompilerControl.Mode.DONT_INLINE)
    private Result<Integer> returning(int frames) {
        return frames == 1
                ? Result.failure(new InvalidPortError(port))
                : returning(frames - 1).map(value -> value + 1);
    }

    @CompilerControl(CompilerControl.Mode.DONT_INLINE)
    @SuppressWarnings("InfiniteRecursion") // It ends in a throw.
    private int throwing(int frames) {
        if (frames == 1) {
            throw invalidPort();
        }
        return throwing(frames - 1) + 1;
    }

    @CompilerControl(CompilerControl.Mode.DONT_INLINE)
    private Try<Integer> trying(int frames) {
        return frames == 1 ? Try.failure(invalidPort()) : trying(frames - 1).map(value -> value + 1);
    }
}
