package dev.errata.processor;

import static dev.errata.processor.Sources.compileCleanly;
import static dev.errata.processor.Sources.file;
import static dev.errata.processor.Sources.run;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.testing.compile.Compilation;
import java.util.Locale;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.parallel.Isolated;

@Isolated("it changes the locale of the whole JVM")
class DefaultLocaleTest {
    @Test
    void namesAreTheSameInTurkish() throws Exception {
        Compilation compilation = inTurkish(() -> compileCleanly(file("items.Test", """
                @Sentinel interface InvalidItem {}
                @ErrorType interface Idle { int id(); }
                class Test { static Object run() {
                  return ItemsErrors.ERR_INVALID_ITEM + " " + Errors.attributes(new ItemsErrors.IdleError(1)).values();
                } }
                """)));
        assertThat(run(compilation, "items.Test")).isEqualTo("invalid item [items, IDLE, UNKNOWN, 1]");
    }

    private static <T> T inTurkish(Supplier<T> work) {
        Locale before = Locale.getDefault();
        Locale.setDefault(Locale.forLanguageTag("tr"));
        try {
            return work.get();
        } finally {
            Locale.setDefault(before);
        }
    }
}
