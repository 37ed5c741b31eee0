package sample.config;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import dev.errata.ErrException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ConfigTest {
    @Test
    void onlyAMissingFileFallsBackToTheDefaults(@TempDir Path folder) {
        assertThatExceptionOfType(ErrException.class)
                .isThrownBy(() -> Config.load(folder, Map.of()).orElseThrow())
                .withMessageStartingWith("read " + folder)
                .withCauseInstanceOf(IOException.class);
    }

    @Test
    void aByteOrderMarkIsNotPartOfTheFirstKey(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve("a.properties"), "\uFEFFurl = jdbc:h2:./zoë\r\nworkers = 2");
        assertThat(Config.load(file, Map.of()).orElseThrow()).isEqualTo(new Config("jdbc:h2:./zoë", 2));
    }

    @Test
    void aMisspeltKeyIsNamed(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve("a.properties"), "URL = jdbc:h2:./users");
        assertThatExceptionOfType(ConfigErrors.UnknownSettingException.class)
                .isThrownBy(() -> Config.load(file, Map.of()).orElseThrow())
                .withMessage("read " + file + ": \"URL\" is not one of the settings [url, workers]");
    }
}
