package sample.config;

import static sample.config.ConfigErrors.isNoFile;

import dev.errata.Err;
import dev.errata.Errors;
import java.io.IOException;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Properties;
import sample.config.ConfigErrors.InvalidSettingError;

/** Settings from the environment, else from a file, else the defaults. */
public record Config(String url, int workers) {
    private static final int MAX_WORKERS = 64;

    public static Config load(Path file, Map<String, String> environment) {
        Properties settings = new Properties();
        try (Reader reader = Files.newBufferedReader(file)) {
            settings.load(reader);
        } catch (IOException | IllegalArgumentException e) {
            Err err = Errors.wrap(e, "read " + file);
            if (!isNoFile(err)) {
                throw err.toException();
            }
        }
        String url = environment.getOrDefault("DIRECTORY_URL", settings.getProperty("url", "jdbc:h2:mem:directory"));
        String workers = environment.getOrDefault("DIRECTORY_WORKERS", settings.getProperty("workers", "4"));
        return new Config(url.strip(), parseWorkers(workers.strip()));
    }

    private static int parseWorkers(String text) {
        int workers = text.matches("\\d{1,9}") ? Integer.parseInt(text) : 0;
        if (workers < 1 || workers > MAX_WORKERS) {
            throw new InvalidSettingError("workers", text, MAX_WORKERS).toException();
        }
        return workers;
    }
}
