package dev.errata.benchmarks;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import java.util.function.ToDoubleFunction;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.profile.GCProfiler;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.util.Statistics;

/**
 * Runs JMH and Go's benchmarks in several passes, and keeps the best time of each. Whatever else the machine does only
 * adds time, and the passes give both sides of a ratio the same chances of a quiet moment.
 */
final class RunTime {
    private static final Pattern GO_RESULT = Pattern.compile("Benchmark(\\w+)\\S*\\s+\\d+\\s+([\\d.]+) ns/op");

    private static final int PASSES = 5;

    private final Map<String, Double> times = new HashMap<>();
    private final Map<String, Double> bytes = new HashMap<>();

    RunTime() throws IOException, InterruptedException, RunnerException {
        for (int pass = 1; pass <= PASSES; pass++) {
            System.err.println("Running Go's benchmarks and JMH, pass " + pass + " of " + PASSES);
            runGo();
            runJmh(pass);
        }
    }

    private void runGo() throws IOException, InterruptedException {
        GO_RESULT
                .matcher(Command.run(Path.of("go"), List.of("go", "test", "-bench=.", "-count=4", "-benchtime=200ms")))
                .results()
                .forEach(line -> times.merge("Go" + line.group(1), Double.valueOf(line.group(2)), Math::min));
    }

    private void runJmh(int pass) throws RunnerException {
        Runner runner = new Runner(new OptionsBuilder()
                .mode(Mode.AverageTime)
                .timeUnit(TimeUnit.NANOSECONDS)
                .forks(1)
                .warmupIterations(4)
                .warmupTime(TimeValue.milliseconds(350))
                .measurementIterations(4)
                .measurementTime(TimeValue.milliseconds(200))
                .addProfiler(GCProfiler.class)
                .jvmArgs("-Xms1g", "-Xmx1g", "-XX:+AlwaysPreTouch")
                .shouldFailOnError(true)
                .output("target/jmh-" + pass + ".log")
                .build());
        for (RunResult result : runner.run()) {
            String method = result.getParams().getBenchmark().replaceAll(".*\\.", "");
            String name = method + Objects.toString(result.getParams().getParam("links"), "");
            times.merge(name, result.getPrimaryResult().getStatistics().getMin(), Math::min);
            Statistics allocated = Objects.requireNonNull(
                            result.getSecondaryResults().get("gc.alloc.rate.norm"))
                    .getStatistics();
            // Memory is the worst pass's, in whole bytes, which leaves out the fraction that is JMH's own.
            bytes.merge(name, Math.floor(allocated.getPercentile(50)), Math::max);
        }
    }

    void addTo(Table table) {
        addSearches(table);
        addMaking(table);
        for (String work : List.of("search", "print", "join")) {
            table.amount(work + " at 10 times the size: time", "%.1f×", growth(work, this::time));
        }
        // In work that is long and allocates nothing, JMH's own few kilobytes come to some bytes for each call.
        double memory = Stream.of("search", "print", "join")
                .mapToDouble(work -> growth(work, name -> Math.max(100, bytes(name))))
                .max()
                .orElseThrow();
        table.amount("any of those at 10 times the size: memory", "%.1f×", memory);
    }

    private void addSearches(Table table) {
        table.faster("`isX`, a hit under 4 wraps, against Go's `errors.Is`", time("sentinelHit"), go("SentinelHit"));
        table.faster("`asX`, the same hit, against Go's `errors.AsType`", time("typedHit"), go("TypedHit"));
        table.faster("`isX`, a hit on the last of a join of 16, against Go", time("joinHit"), go("JoinHit"));
        table.faster("`asX`, the same hit, against Go", time("joinTypedHit"), go("JoinTypedHit"));
        table.multiple("`asUsersError`, a hit under 4 wraps, against `asX`", time("familyHit"), time("typedHit"), "ns");
        table.faster("`isX`, a miss on a sentinel under 4 wraps, against Go", time("sentinelMiss"), go("SentinelMiss"));
        table.faster("`isX`, a miss on 5 mixed links, against a `getCause` loop", time("mixedMiss"), time("loopMiss"));
        table.faster("the same, against Go", time("mixedMiss"), go("MixedMiss"));
        table.faster("the same with an exception as its last link, against Go", time("walkedMiss"), go("MixedMiss"));
        table.multiple("`isX` on 5 exceptions, against that loop", time("exceptionsMiss"), time("loopMiss"), "ns");
        table.faster("the same, against Guava", time("exceptionsMiss"), time("guavaMiss"));
        table.faster("the same, against commons-lang3", time("exceptionsMiss"), time("commonsLangMiss"));
        double allocated = Stream.of(
                        "sentinelHit",
                        "joinHit",
                        "sentinelMiss",
                        "mixedMiss",
                        "walkedMiss",
                        "exceptionsMiss",
                        "joinMiss",
                        "isMiss")
                .mapToDouble(this::bytes)
                .max()
                .orElseThrow();
        table.amount("allocation of `isX` and `is`, on chains and a join of 16", "%.0f bytes", allocated);
    }

    private void addMaking(Table table) {
        table.faster(
                "make a typed error and wrap it twice, against exceptions", time("create"), time("nestExceptions"));
        table.faster("the same, against Go, which also builds the message", time("create"), go("Create"));
        table.faster("make 5 links and their message, against Go", time("message"), go("Message"));
        table.faster("`errorf` with `%d`, `%s` and `%w`, and its message, against Go", time("errorf"), go("Errorf"));
        table.faster("the same with `%05d` and `%.2f`", time("errorfWithOptions"), go("ErrorfWithOptions"));
        table.faster("the same with `%x`", time("errorfWithHex"), go("ErrorfWithHex"));
        table.faster("the same with `%-12s` and `%e`", time("errorfWithFormatter"), go("ErrorfWithFormatter"));
        table.faster(
                "fail through 10 frames with `Result`, against a throw", time("failWithResult"), time("failWithThrow"));
        table.faster("the same, against Vavr's `Try`", time("failWithResult"), time("failWithTry"));
        table.faster(
                "leave `Result.run` at its third step, against `orElseThrow` in `Result.of`",
                time("leaveSteps"),
                time("leaveByThrow"));
        table.multiple(
                "`toException()`, against `new RuntimeException`", time("toException"), time("newException"), "ns");
    }

    /** Returns the larger of the steps from 1,000 to 10,000 and from 10,000 to 100,000 links. */
    private static double growth(String work, ToDoubleFunction<String> measure) {
        double middle = measure.applyAsDouble(work + 10_000);
        return Math.max(middle / measure.applyAsDouble(work + 1_000), measure.applyAsDouble(work + 100_000) / middle);
    }

    private double time(String name) {
        return Objects.requireNonNull(times.get(name), name);
    }

    private double bytes(String name) {
        return Objects.requireNonNull(bytes.get(name), name);
    }

    private double go(String name) {
        return time("Go" + name);
    }
}
