package sample.config;

import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import dev.errata.ErrException;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ConfigTest {
    @Test
    void onlyAMissingFileFallsBackToTheDefaults(@TempDir Path folder) {
        assertThatExceptionOfType(ErrException.class)
                .isThrownBy(() -> Config.load(folder, Map.of()))
                .withMessageStartingWith("read " + folder)
                .withCauseInstanceOf(IOException.class);
    }
}
