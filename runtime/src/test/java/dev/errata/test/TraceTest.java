package dev.errata.test;

import static java.nio.charset.StandardCharsets.UTF_8;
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
        Process process = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-Derrata.trace=" + trace,
                        "-cp",
                        System.getProperty("java.class.path"),
                        TracedProgram.class.getName())
                .redirectErrorStream(true)
                .start();
        List<String> lines = new String(process.getInputStream().readAllBytes(), UTF_8)
                .lines()
                .toList();
        assertThat(process.waitFor()).as("%s", lines).isZero();
        return lines;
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
