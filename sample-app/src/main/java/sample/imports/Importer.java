package sample.imports;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;
import static sample.imports.ImportsErrors.ERR_EXTRA_CELLS;
import static sample.users.UsersErrors.isEmailTaken;

import dev.errata.Err;
import dev.errata.ErrorGroup;
import dev.errata.Errors;
import dev.errata.annotations.Fails;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.jspecify.annotations.Nullable;
import sample.imports.FileFaults.ExtraCells;
import sample.users.EmailTaken;
import sample.users.Invalid;
import sample.users.UserRepository;
import sample.users.UsersErrors.EmailTakenError;

/** Validates and inserts rows in parallel. */
final class Importer {
    /** Hears of each row as it is done, on any thread. */
    interface Listener {
        void done(Row row, @Nullable Err err);
    }

    private final UserRepository users;
    private final Listener listener;

    Importer(UserRepository users, Listener listener) {
        this.users = users;
        this.listener = listener;
    }

    /** Returns a join with one member for each bad row, wrapped in its line number, or null. */
    @Fails({ExtraCells.class, Invalid.class, EmailTaken.class})
    @Nullable
    Err run(List<Row> rows, int workers) {
        // Rows with one address make one task, so that the first of them always wins.
        Collection<List<Row>> tasks = rows.stream()
                .collect(groupingBy(row -> row.user().email(), LinkedHashMap::new, toList()))
                .values();
        ExecutorService pool = Executors.newFixedThreadPool(workers);
        try (ErrorGroup group = ErrorGroup.collecting(pool, workers)) {
            for (List<Row> task : tasks) {
                group.go(() -> Errors.join(task.stream().map(this::store).toList()));
            }
            return group.await();
        } finally {
            pool.shutdown();
        }
    }

    private @Nullable Err store(Row row) {
        Err err = row.hasExtraCells() ? ERR_EXTRA_CELLS : row.user().validate();
        if (err == null) {
            err = users.insert(row.user());
        }
        listener.done(row, err);
        // The database's own words for a duplicate would only confuse the reader.
        Err shown = isEmailTaken(err) ? new EmailTakenError(row.user().email()) : err;
        return shown == null ? null : shown.wrap("line " + row.line());
    }
}
