package dev.errata.test;

import static dev.errata.Errors.join;
import static dev.errata.test.Fixtures.ERR_DOWN;
import static dev.errata.test.Fixtures.missing;
import static org.assertj.core.api.Assertions.assertThat;

import dev.errata.Err;
import dev.errata.Errors;
import java.io.IOException;
import java.util.Arrays;
import org.junit.jupiter.api.Test;

class ReportTest {
    private static <T extends Throwable> T at(T thrown, String... methods) {
        thrown.setStackTrace(Arrays.stream(methods)
                .map(method -> new StackTraceElement("App", method, "App.java", 1))
                .toArray(StackTraceElement[]::new));
        return thrown;
    }

    @Test
    void showsCodesStacksSuppressedAndOpaqueCauses() {
        IOException disk = at(new IOException("disk\nfull"), "write", "main");
        disk.addSuppressed(at(new IllegalStateException(), "close", "main"));
        Err shared = ERR_DOWN.causedBy(disk);
        Err err = join(
                missing("user"), join(shared, Errors.opaque(Errors.of("secret").wrap("x"))), Errors.from(disk));
        assertThat(Errors.report(at(new RuntimeException("job", null), "main"))).isEqualTo("""
                java.lang.RuntimeException: job
                    at App.main(App.java:1)""");
        assertThat(Errors.report(err.wrap("import"))).isEqualTo("""
                import
                caused by: 4 errors
                  [1] no user {[redacted]} [shop MISSING, NOT_FOUND]
                  [2] down [shop DOWN, UNAVAILABLE]
                  caused by: java.io.IOException: disk\\nfull
                      at App.write(App.java:1)
                      at App.main(App.java:1)
                    suppressed: java.lang.IllegalStateException
                        at App.close(App.java:1)
                        ... 1 more
                  [3] opaque error
                  hides: x
                  caused by: secret
                  [4] java.io.IOException: disk\\nfull (see above)""");
    }

    @Test
    void showsACarriersStackAboveItsError() {
        assertThat(Errors.report(at(Errors.of("a").toException(), "main"))).isEqualTo("""
                dev.errata.ErrException
                    at App.main(App.java:1)
                carries: a""");
    }

    @Test
    void showsARecordedStack() {
        assertThat(Errors.report(Errors.withStack(Errors.of("a"))))
                .startsWith("stack recorded\n")
                .contains("ReportTest.showsARecordedStack")
                .endsWith("carries: a");
    }

    @Test
    void showsAFormattedErrorOnceAndMarksWhatItHasShown() {
        Err inner = Errors.errorf("read %s: %w", "file", ERR_DOWN);
        assertThat(Errors.report(join(inner, inner, ERR_DOWN))).isEqualTo("""
                3 errors
                  [1] read file: %w
                  caused by: down [shop DOWN, UNAVAILABLE]
                  [2] read file: %w (see above)
                  [3] down [shop DOWN, UNAVAILABLE]""");
    }
}
