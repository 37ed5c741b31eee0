package dev.errata.test;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** The flag is read once, so each case runs {@link TracedProgram} in a JVM of its own. */
class TraceTest {
    private static List<String> run(boolean trace) throws IOException, InterruptedException {
        return Jvm.run("-Derrata.trace=" + trace, TracedProgram.class);
    }

    private static String place(String code) throws IOException {
        List<String> source = Files.readAllLines(Path.of("src/test/java/dev/errata/test/TracedProgram.java"));
        int index = IntStream.range(0, source.size())
                .filter(i -> source.get(i).contains(code))
                .findFirst()
                .orElseThrow();
        return "(TracedProgram.java:" + (index + 1) + ")";
    }

    @Test
    void theReportGainsEachLinksLineAndNothingElseChanges() throws Exception {
        List<String> traced = run(true);
        assertThat(traced)
                .startsWith(
                        "job " + place("Result.run"),
                        "caused by: step " + place("steps.check"),
                        "caused by: row 7: %w " + place("errorf"),
                        "caused by: read " + place(".wrap("),
                        "caused by: down [shop DOWN, UNAVAILABLE]",
                        "caused by " + place("causedBy") + ": disk " + place("Errors::of"));
        assertThat(run(false))
                .isEqualTo(traced.stream()
                        .map(line -> line.replaceAll(" \\(TracedProgram.java:\\d+\\)", ""))
                        .toList());
    }
}
