package dev.errata.quarkus;

import static org.assertj.core.api.Assertions.assertThat;

import dev.errata.comparison.harness.Comparison;
import dev.errata.comparison.harness.Failure;
import dev.errata.comparison.harness.Request;
import dev.errata.comparison.harness.Trial;
import dev.errata.comparison.harness.Trials;
import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Adding Errata to the shop makes no answer worse. {@code -Dseed=7} sends another stream of requests. */
class ComparisonTest {
    private static final long SEED = Long.getLong("seed", 1);

    @Test
    void aLongStreamGetsTheSameAnswers() throws Exception {
        Queue<String> errors = new ConcurrentLinkedQueue<>();
        Consumer<String> log = line -> {
            if (line.contains(" ERROR ")) {
                errors.add(line);
            }
        };
        try (Application alone = Application.of("shop/target/quarkus-app", log);
                Application errata = Application.of("library/target/quarkus-app", log)) {
            Comparison comparison = new Comparison(alone.port(), errata.port(), errors);
            comparison.checkSetUp();
            List<Trial> trials = new ArrayList<>(Trials.all(SEED, Integer.getInteger("requests", 2_000)));
            trials.addAll(quarkussOwn());
            trials.add(Trial.of(Request.get("/begun-stream/" + Failure.BUG)));

            assertThat(String.join("\n", comparison.differences(trials)))
                    .as("with seed %d", SEED)
                    .isEmpty();
        }
    }

    /** Each failure in the places that no other framework has. */
    private static List<Trial> quarkussOwn() {
        return Stream.of("/failed-route/", "/stream/")
                .flatMap(place -> Stream.of(Failure.values()).map(failure -> failure.on(Request.get(place + failure))))
                .toList();
    }
}
