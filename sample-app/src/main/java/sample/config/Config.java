package sample.config;

import dev.errata.Err;
import dev.errata.Errors;
import dev.errata.Result;
import dev.errata.annotations.Fails;
import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import org.jspecify.annotations.Nullable;
import sample.config.ConfigErrors.InvalidSettingError;
import sample.config.ConfigErrors.UnknownSettingError;

/** Settings from the environment, else from a file, else the defaults. */
public record Config(String url, int workers) {
    private static final List<String> KEYS = List.of("url", "workers");
    private static final int MAX_WORKERS = 64;

    @Fails({InvalidSetting.class, UnknownSetting.class})
    public static Result<Config> load(Path file, Map<String, String> environment) {
        return Result.run(steps -> {
            Properties settings = steps.get(read(file));
            steps.check(checkKeys(settings), "read " + file);
            String url =
                    environment.getOrDefault("DIRECTORY_URL", settings.getProperty("url", "jdbc:h2:mem:directory"));
            String workers = environment.getOrDefault("DIRECTORY_WORKERS", settings.getProperty("workers", "4"));
            return new Config(url.strip(), steps.get(parseWorkers(workers.strip())));
        });
    }

    private static Result<Properties> read(Path file) {
        return Result.of(() -> parse(Files.readString(file)))
                .recover(ConfigErrors::isNoFile, err -> new Properties())
                .wrap("read " + file + " as UTF-8 properties");
    }

    private static Properties parse(String text) throws IOException {
        Properties settings = new Properties();
        // Some editors write a byte-order mark, which would become part of the first key.
        settings.load(new StringReader(text.replaceFirst("^\\uFEFF", "")));
        return settings;
    }

    private static @Nullable Err checkKeys(Properties settings) {
        return Errors.join(settings.stringPropertyNames().stream()
                .filter(key -> !KEYS.contains(key))
                .sorted()
                .map(key -> new UnknownSettingError(key, KEYS))
                .toList());
    }

    private static Result<Integer> parseWorkers(String text) {
        return Result.ok(text.matches("\\d{1,9}") ? Integer.parseInt(text) : 0)
                .filter(
                        workers -> workers >= 1 && workers <= MAX_WORKERS,
                        workers -> new InvalidSettingError("workers", text, MAX_WORKERS));
    }
}
