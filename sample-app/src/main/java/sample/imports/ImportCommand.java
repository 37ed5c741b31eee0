package sample.imports;

import dev.errata.Err;
import dev.errata.Result;
import dev.errata.annotations.Fails;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentSkipListMap;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarBuilder;
import org.jline.terminal.spi.SystemStream;
import org.jline.terminal.spi.TerminalProvider;
import org.jspecify.annotations.Nullable;
import sample.config.Config;
import sample.imports.FileFaults.Forbidden;
import sample.imports.FileFaults.Malformed;
import sample.imports.FileFaults.NoInput;
import sample.users.EmailTaken;
import sample.users.Invalid;
import sample.users.Unreachable;
import sample.users.User;
import sample.users.UserRepository;

/** Imports a CSV file of users, and lists those that it stored. */
public final class ImportCommand {
    private ImportCommand() {}

    @Fails({NoInput.class, Forbidden.class, Malformed.class, Invalid.class, EmailTaken.class, Unreachable.class})
    public static @Nullable Err run(Path file, Config config, PrintWriter out) {
        Result<List<Row>> imported = Result.run(steps -> {
            List<Row> rows = steps.get(UserFile.read(file));
            try (UserRepository users = steps.get(UserRepository.open(config.url()))) {
                steps.check(store(rows, users, config.workers(), out));
            }
            return rows;
        });
        return imported.err();
    }

    /** Stores the good rows and lists them, and returns what is wrong with the others. */
    private static @Nullable Err store(List<Row> rows, UserRepository users, int workers, PrintWriter out) {
        Map<Long, User> stored = new ConcurrentSkipListMap<>();
        Err bad;
        try (ProgressBar bar = progressBar(rows.size())) {
            Importer importer = new Importer(users, (row, err) -> {
                if (err == null) {
                    stored.put(row.line(), row.user());
                }
                if (bar != null) {
                    bar.step();
                }
            });
            bad = importer.run(rows, workers);
        }
        stored.values().forEach(user -> out.println(user.name() + " <" + user.email() + ">"));
        out.println("imported " + stored.size() + " of " + rows.size() + " users");
        return bad;
    }

    /** Returns a bar on standard error, or null if that is not a terminal. */
    private static @Nullable ProgressBar progressBar(int rows) {
        try {
            return TerminalProvider.load("exec").isSystemStream(SystemStream.Error)
                    ? new ProgressBarBuilder()
                            .setTaskName("import")
                            .setInitialMax(rows)
                            .build()
                    : null;
        } catch (IOException ignored) {
            return null;
        }
    }
}
