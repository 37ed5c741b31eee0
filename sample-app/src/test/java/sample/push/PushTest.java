package sample.push;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** Runs the program in a process of its own, as a shell does. */
@Tag("large")
@Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class PushTest {
    private static final String ERROR = "error: push: not signed in to example.com: token expired";
    private static final String HINT = "hint: run login example.com first";

    private record Outcome(int status, List<String> out, List<String> err) {}

    private static Outcome run(String... args) throws Exception {
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        List<String> command =
                new ArrayList<>(List.of(java, "-cp", System.getProperty("java.class.path"), Push.class.getName()));
        command.addAll(List.of(args));
        ProcessBuilder builder = new ProcessBuilder(command);
        // The JVM announces these on standard error.
        builder.environment().keySet().removeIf(name -> name.contains("JAVA") && name.endsWith("OPTIONS"));
        Process process = builder.start();
        List<String> err = process.errorReader().lines().toList();
        List<String> out = process.inputReader().lines().toList();
        return new Outcome(process.waitFor(), out, err);
    }

    @Test
    void aFailureIsItsMessageItsHintAndItsStatus() throws Exception {
        assertThat(run("example.com")).isEqualTo(new Outcome(77, List.of(), List.of(ERROR, HINT)));
    }

    @Test
    void theReportFollowsWhenAsked() throws Exception {
        assertThat(run("--verbose", "example.com").err())
                .startsWith(ERROR, HINT)
                .anyMatch(line -> line.contains("SIGNED_OUT, UNAUTHENTICATED"))
                .anyMatch(line -> line.contains("at sample.push.Push.push"));
    }

    @Test
    void anyOtherExceptionIsAFault() throws Exception {
        assertThat(run("bug")).isEqualTo(new Outcome(70, List.of(), List.of("error: no branch")));
    }

    @Test
    void successAndWrongUsageAreLeftToPicocli() throws Exception {
        assertThat(run("home")).isEqualTo(new Outcome(0, List.of("pushed"), List.of()));
        assertThat(run().status()).isEqualTo(2);
    }
}
