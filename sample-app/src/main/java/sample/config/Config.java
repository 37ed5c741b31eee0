package sample.config;

import static sample.config.ConfigErrors.isNoFile;

import dev.errata.Err;
import dev.errata.Errors;
import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import sample.config.ConfigErrors.InvalidSettingError;
import sample.config.ConfigErrors.UnknownSettingError;

/** Settings from the environment, else from a file, else the defaults. */
public record Config(String url, int workers) {
    private static final List<String> KEYS = List.of("url", "workers");
    private static final int MAX_WORKERS = 64;

    public static Config load(Path file, Map<String, String> environment) {
        Properties settings = read(file);
        for (String key : settings.stringPropertyNames()) {
            if (!KEYS.contains(key)) {
                throw new UnknownSettingError(key, KEYS).wrap("read " + file).toException();
            }
        }
        String url = environment.getOrDefault("DIRECTORY_URL", settings.getProperty("url", "jdbc:h2:mem:directory"));
        String workers = environment.getOrDefault("DIRECTORY_WORKERS", settings.getProperty("workers", "4"));
        return new Config(url.strip(), parseWorkers(workers.strip()));
    }

    private static Properties read(Path file) {
        Properties settings = new Properties();
        try {
            // Some editors write a byte-order mark, which would become part of the first key.
            settings.load(new StringReader(Files.readString(file).replaceFirst("^\\uFEFF", "")));
        } catch (IOException | IllegalArgumentException e) {
            Err err = Errors.wrap(e, "read " + file + " as UTF-8 properties");
            if (!isNoFile(err)) {
                throw err.toException();
            }
        }
        return settings;
    }

    private static int parseWorkers(String text) {
        int workers = text.matches("\\d{1,9}") ? Integer.parseInt(text) : 0;
        if (workers < 1 || workers > MAX_WORKERS) {
            throw new InvalidSettingError("workers", text, MAX_WORKERS).toException();
        }
        return workers;
    }
}
