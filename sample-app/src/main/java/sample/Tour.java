package sample;

import static sample.config.ConfigErrors.asInvalidSetting;
import static sample.config.ConfigErrors.isNoFile;
import static sample.users.UsersErrors.asBadEmail;
import static sample.users.UsersErrors.asEmailTaken;
import static sample.users.UsersErrors.isBlankName;
import static sample.users.UsersErrors.isInvalid;
import static sample.users.UsersErrors.isNotFound;

import dev.errata.Err;
import dev.errata.Errors;
import dev.errata.annotations.Fails;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import sample.config.Config;
import sample.config.ConfigErrors.InvalidSettingError;
import sample.config.ConfigErrors.InvalidSettingException;
import sample.config.InvalidSetting;
import sample.config.UnknownSetting;
import sample.users.EmailTaken;
import sample.users.Invalid.BadEmail;
import sample.users.Unreachable;
import sample.users.User;
import sample.users.UserRepository;

/** Meets each of the sample's errors, and prints what the helpers answer. */
final class Tour {
    private final PrintWriter out;

    Tour(PrintWriter out) {
        this.out = out;
    }

    @Fails({InvalidSetting.class, UnknownSetting.class, Unreachable.class})
    void run() throws IOException {
        Config config = configure();
        try (UserRepository users = UserRepository.open(config.url()).orElseThrow()) {
            sentinel(users);
            duplicateKey(users);
        }
        validation();
    }

    private Config configure() throws IOException {
        Path file = Files.writeString(Files.createTempFile("directory", ".properties"), "workers = 2");
        out.println("The environment overrides the file");
        show("workers in the file", Config.load(file, Map.of()).orElseThrow().workers());
        show(
                "with DIRECTORY_WORKERS=8",
                Config.load(file, Map.of("DIRECTORY_WORKERS", "8"))
                        .orElseThrow()
                        .workers());
        try {
            Config.load(file, Map.of("DIRECTORY_WORKERS", "many")).orElseThrow();
        } catch (InvalidSettingException e) {
            show("with DIRECTORY_WORKERS=many", e.getMessage());
            show("asInvalidSetting(e).value", asInvalidSetting(e).map(InvalidSettingError::value));
        }

        Files.delete(file);
        Config defaults = Config.load(file, Map.of()).orElseThrow();
        out.println("A missing file gives the defaults");
        show("isNoFile(NoSuchFileException)", isNoFile(new NoSuchFileException(file.toString())));
        show("config", defaults);
        return defaults;
    }

    private void sentinel(UserRepository users) {
        Err err = users.delete("ann@example.com");
        out.println("A sentinel is found under its context");
        show("err", err);
        show("isNotFound(err)", isNotFound(err));
    }

    private void duplicateKey(UserRepository users) {
        User ann = new User("Ann", "ann@example.com");
        out.println("A duplicate key becomes a declared error");
        show("the first insert's error", users.insert(ann));
        Err err = users.insert(ann);
        show("asEmailTaken(err).email", asEmailTaken(err).map(EmailTaken::email));
        show("kindOf(err)", Errors.kindOf(err));
        show(
                "as(err, SQLException).sqlState",
                Errors.as(err, SQLException.class).map(SQLException::getSQLState));
    }

    private void validation() {
        Err err = new User(" ", "nobody").validate();
        out.println("Validation errors are joined");
        show("err", err);
        show("isBlankName(err)", isBlankName(err));
        show("asBadEmail(err).email", asBadEmail(err).map(BadEmail::email));
        show("isInvalid(err)", isInvalid(err));
        show("isNotFound(err)", isNotFound(err));
    }

    private void show(String question, @Nullable Object answer) {
        out.printf("  %-32s %s%n", question, answer);
    }
}
