package dev.errata.test;

import static org.assertj.core.api.Assertions.assertThat;

import dev.errata.ErrException;
import dev.errata.Errors;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

class NameOnlyMessageTest {
    private final NoSuchFileException missing = new NoSuchFileException("app.conf");

    @Test
    void eachClassThatTheDocsListGainsItsName() throws Exception {
        String list = Files.readString(Path.of("../docs/values.md"))
                .split("## Exceptions in a message", 2)[1]
                .split("\n## ", 2)[0];
        List<String> names = Pattern.compile("`(java\\.[\\w.]+)`")
                .matcher(list)
                .results()
                .map(found -> found.group(1))
                .toList();

        assertThat(names).hasSize(19);
        for (String name : names) {
            Throwable exception = Class.forName(name)
                    .asSubclass(Throwable.class)
                    .getConstructor(String.class)
                    .newInstance("x");
            assertThat(Errors.wrap(exception, "read"))
                    .hasToString("read: " + exception.getClass().getSimpleName() + ": x");
        }
    }

    @Test
    void theNameIsGivenOnce() throws Exception {
        assertThat(Errors.from(new UncheckedIOException(missing)))
                .hasToString("java.nio.file.NoSuchFileException: app.conf");
        assertThat(Errors.report(missing)).startsWith("java.nio.file.NoSuchFileException: app.conf\n");
        assertThat(Errors.from(new ClassNotFoundException())).hasToString("java.lang.ClassNotFoundException");
        ErrException copy = SerialisationTest.roundTrip(
                SerialisationTest.roundTrip(Errors.wrap(missing, "read").toException()));
        assertThat(Errors.from(copy.getCause())).hasToString("NoSuchFileException: app.conf");
    }

    @Test
    void otherTextIsUnchanged() {
        assertThat(Errors.wrap(new IOException("app.conf"), "read")).hasToString("read: app.conf");
        assertThat(Errors.wrap(new NoSuchFileException("app.conf is gone") {}, "read"))
                .hasToString("read: app.conf is gone");
    }
}
