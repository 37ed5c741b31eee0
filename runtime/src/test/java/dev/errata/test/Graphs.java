package dev.errata.test;

import static dev.errata.Errors.join;
import static dev.errata.test.Fixtures.ERR_DOWN;
import static dev.errata.test.Fixtures.ERR_NOT_FOUND;
import static dev.errata.test.Fixtures.handWritten;

import dev.errata.Err;
import dev.errata.ErrException;
import dev.errata.Errors;
import dev.errata.JoinFormat;
import dev.errata.test.Fixtures.MissingError;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;

/** Graphs that would hurt a careless walk. Each has {@code ERR_NOT_FOUND} within a search's reach. */
enum Graphs {
    WRAPS(() -> nest(100_000, err -> err.wrap("context"))),
    SILENT_WRAPS(() -> nest(100_000, err -> err.wrap(""))),
    TYPED(() -> nest(100_000, err -> new MissingError("x", "", err))),
    FORMATTED(() -> nest(100_000, err -> Errors.errorf("context: %w", err))),
    SILENT_FORMATTED(() -> nest(100_000, err -> Errors.errorf("%w", err))),
    STACKS(() -> nest(100_000, Errors::withStack)),
    CONTEXTS(() -> nest(100_000, err -> Errors.with(err, "key", 1))),
    OPAQUE(() -> join(nest(100_000, Errors::opaque), ERR_NOT_FOUND)),
    HEADS(() -> nest(100_000, err -> err.causedBy(ERR_DOWN))),
    CAUSES(() -> nest(100_000, ERR_DOWN::causedBy)),
    CARRIERS(() -> nest(100_000, err -> Errors.from(err.toException()))),
    HAND_WRITTEN(() -> nest(100_000, err -> handWritten(() -> "own", () -> List.of(err)))),
    EXCEPTIONS(() -> Errors.from(exceptions(100_000, ERR_NOT_FOUND.toException()))),
    JOINED_ONE_AT_A_TIME(() -> nest(500_000, err -> join(err, Errors.of("member")))),
    JOINED_IN_FRONT(() -> nest(500_000, err -> join(ERR_DOWN, err))),
    JOINED_AND_WRAPPED(() -> nest(100_000, err -> join(err, ERR_DOWN).wrap("x"))),
    JOINED_AND_STYLED(() -> nest(100_000, err -> Errors.withFormat(join(err, ERR_DOWN), JoinFormat.LINES))),
    JOINED_STYLED_AND_WRAPPED(() -> nest(
            100_000,
            err -> Errors.withFormat(join(err, ERR_DOWN), JoinFormat.BULLETS).wrap("x"))),
    GROUPED(() -> Errors.withFormat(nest(500_000, err -> join(err, ERR_DOWN.wrap("row"))), JoinFormat.GROUPED)),
    GROUPED_OVER_ONE_CHAIN(() -> {
        Err chain = nest(100_000, err -> err.wrap(""));
        return Errors.withFormat(nest(100_000, err -> join(err, chain.wrap("row"))), JoinFormat.GROUPED);
    }),
    SHARED(() -> nest(60, err -> join(err, err))),
    SHARED_UNDER_WRAPS(() -> nest(60, err -> join(err.wrap(""), err.wrap("")))),
    SHARED_UNDER_STACKS(() -> nest(60, err -> join(Errors.withStack(err), Errors.withStack(err)))),
    MEMBERS_OVER_ONE_SILENT_CHAIN(() -> {
        Err chain = nest(100_000, err -> err.wrap(""));
        return nest(100_000, err -> join(err, chain.wrap("")));
    }),
    CYCLE_OF_SILENT_LINKS(() -> {
        List<Err> causes = new ArrayList<>();
        causes.add(join(handWritten(() -> "", () -> causes), ERR_NOT_FOUND, ERR_DOWN));
        return causes.get(0);
    }),
    SHARED_AND_SILENT(() -> join(nest(Errors.of(""), 60, err -> join(err, err)), ERR_NOT_FOUND)),
    SHARED_AND_FORMATTED(() -> nest(60, err -> Errors.errorf("%w%w", err, err))),
    SHARED_AND_CHAINED(() -> nest(60, err -> err.causedBy(err))),
    SHARED_AND_STYLED(() -> nest(60, err -> Errors.withFormat(join(err.wrap("a"), err.wrap("b")), List::toString))),
    CYCLE_OF_CAUSES(() -> {
        RuntimeException last = new RuntimeException("last");
        last.initCause(exceptions(50_000, last));
        return join(Errors.from(last), ERR_NOT_FOUND);
    }),
    CYCLE_OF_CARRIERS(() -> {
        RuntimeException inner = new RuntimeException("inner");
        ErrException carrier = join(Errors.wrap(inner, "x"), ERR_NOT_FOUND).toException();
        inner.initCause(carrier);
        return Errors.from(carrier);
    }),
    CYCLE_OF_SUPPRESSED(() -> {
        ErrException carrier = ERR_NOT_FOUND.toException();
        Throwable other = new RuntimeException("other", carrier);
        carrier.addSuppressed(other);
        other.addSuppressed(carrier);
        return Errors.from(other);
    }),
    CYCLE_OF_BRANCHES(() -> {
        List<Err> causes = new ArrayList<>();
        Err self = handWritten(() -> "self", () -> causes);
        causes.addAll(List.of(self, self, ERR_NOT_FOUND));
        return self;
    }),
    CYCLE_OF_SQL(() -> {
        SQLException batch = new SQLException("batch", ERR_NOT_FOUND.toException());
        batch.setNextException(batch);
        return Errors.from(batch);
    }),
    INVENTED_CAUSES(() -> join(Errors.from(new Inventive()), ERR_NOT_FOUND)),
    INVENTED_BRANCHES(() -> join(ERR_NOT_FOUND, inventiveTree())),
    // With a lead, a problem goes on to count every member.
    INVENTED_BRANCHES_AFTER_A_LEAD(() -> join(ERR_DOWN, ERR_NOT_FOUND, inventiveTree())),
    UNRULY_TEXT(() -> {
        List<Err> members = new ArrayList<>(List.of(ERR_NOT_FOUND));
        Supplier<String> recursion = () -> join(members).fullMessage() + Errors.report(join(members));
        for (int i = 0; i < 5; i++) {
            members.add(Errors.from(new Unruly(recursion)));
            members.add(Errors.from(new Unruly(Graphs::overflow)));
            members.add(handWritten(recursion, List::of));
            members.add(Fixtures.missing(new Unruly(recursion)));
        }
        return join(members);
    });

    @SuppressWarnings("ImmutableEnumChecker") // Each supplier is a lambda with no state.
    final Supplier<Err> builder;

    Graphs(Supplier<Err> builder) {
        this.builder = builder;
    }

    static Err nest(int times, UnaryOperator<Err> step) {
        return nest(ERR_NOT_FOUND, times, step);
    }

    static Err nest(Err start, int times, UnaryOperator<Err> step) {
        Err err = start;
        for (int i = 0; i < times; i++) {
            err = step.apply(err);
        }
        return err;
    }

    static Throwable exceptions(int count, Throwable root) {
        Throwable thrown = root;
        for (int i = 0; i < count; i++) {
            thrown = new RuntimeException("again", thrown);
        }
        return thrown;
    }

    private static Err inventiveTree() {
        return handWritten(() -> "", () -> List.of(inventiveTree(), inventiveTree()));
    }

    @SuppressWarnings("InfiniteRecursion")
    private static String overflow() {
        return overflow();
    }

    private static final class Inventive extends RuntimeException {
        private static final long serialVersionUID = 1L;

        @Override
        public synchronized Throwable getCause() {
            return new Inventive();
        }
    }

    private static final class Unruly extends RuntimeException {
        private static final long serialVersionUID = 1L;
        private final transient Supplier<String> text;

        Unruly(Supplier<String> text) {
            this.text = text;
        }

        @Override
        public String getMessage() {
            return text.get();
        }
    }
}
