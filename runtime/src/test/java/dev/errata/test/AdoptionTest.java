package dev.errata.test;

import static dev.errata.test.Fixtures.CORRUPT;
import static dev.errata.test.Fixtures.DOWN;
import static dev.errata.test.Fixtures.ERR_DOWN;
import static dev.errata.test.Fixtures.ERR_NOT_FOUND;
import static dev.errata.test.Fixtures.MISSING;
import static dev.errata.test.Fixtures.NOT_FOUND;
import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.errata.Err;
import dev.errata.Errors;
import dev.errata.Kind;
import dev.errata.Problem;
import dev.errata.Result;
import dev.errata.spi.Adopter;
import dev.errata.spi.Declared;
import dev.errata.spi.Descriptor;
import dev.errata.test.Fixtures.MissingError;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.logging.Logger;
import org.junit.jupiter.api.Test;

@SuppressWarnings("serial")
public class AdoptionTest {
    static class HouseException extends RuntimeException {
        HouseException(String message) {
            super(message);
        }
    }

    static class NoBookException extends HouseException {
        private final String what;

        NoBookException(String what) {
            super("private");
            this.what = what;
        }

        String getWhat() {
            return requireNonNull(what);
        }
    }

    static class CheckedException extends Exception {}

    static class ContestedException extends RuntimeException {}

    /** Written as the processor writes it, which also pins the SPI. */
    public static final class Shop implements Adopter {
        @Override
        public Class<?>[] classes() {
            return new Class<?>[] {
                HouseException.class, HouseException.class, NoBookException.class,
                CheckedException.class, SQLException.class, ContestedException.class
            };
        }

        @Override
        public Descriptor<?> error(int position) {
            return List.of(DOWN, NOT_FOUND, MISSING, NOT_FOUND, NOT_FOUND, DOWN).get(position);
        }

        @Override
        public String condition(int position) {
            return Map.of(1, "'message=absent", 4, "'SQLState=02000").get(position);
        }

        @Override
        public boolean meetsCondition(int position, Throwable exception) {
            return switch (position) {
                case 1 -> exception.getMessage().equals("absent");
                case 4 -> "02000".equals(((SQLException) exception).getSQLState());
                default -> true;
            };
        }

        @Override
        public Declared read(int position, Throwable exception, Err cause) {
            return new MissingError(((NoBookException) exception).getWhat(), "key", cause);
        }
    }

    /** Another domain's. */
    public static final class Rival implements Adopter {
        @Override
        public Class<?>[] classes() {
            return new Class<?>[] {ContestedException.class};
        }

        @Override
        public Descriptor<?> error(int position) {
            return CORRUPT;
        }
    }

    @Test
    void anAdoptedExceptionIsItsErrorAndKeepsItsTextAndCause() {
        IOException cause = new IOException("disk");
        Throwable thrown = new NoBookException("book") {}.initCause(cause);
        Err err = Errors.wrap(new IllegalStateException("outer", thrown), "load");

        assertThat(NOT_FOUND.isIn(err)).isTrue();
        assertThat(DOWN.isIn(err)).isFalse();
        assertThat(MISSING.findIn(err).orElseThrow().cause()).isEqualTo(Errors.from(cause));
        assertThat(Problem.of(err).detail()).isEqualTo("no book {[redacted]}");
        assertThat(Errors.attributes(err)).containsEntry("error.field.what", "book");
        assertThat(err.toException()).isInstanceOf(Fixtures.MissingException.class);
        assertThat(err.fullMessage()).isEqualTo("load: outer: private: disk");
        assertThat(Errors.from(thrown).unwrap()).isEqualTo(Errors.from(cause));
        assertThat(Errors.rootCause(err)).isEqualTo(Errors.from(cause));
        assertThat(Errors.report(err)).contains(": private [shop MISSING, NOT_FOUND]", "IOException: disk");
    }

    @Test
    void theNearestClassWinsAndThenACondition() {
        assertThat(Errors.lead(new HouseException("other"))).contains(ERR_DOWN);
        assertThat(Errors.lead(new HouseException("absent"))).contains(ERR_NOT_FOUND);
        assertThat(Errors.lead(new HouseException(null))).contains(ERR_DOWN);
        assertThat(Errors.lead(new SQLException("", "02000"))).contains(ERR_NOT_FOUND);
        assertThat(Errors.lead(new SQLException("", "23505"))).isEmpty();
    }

    @Test
    void theOutermostErrorLeadsWhetherItIsAdoptedOrNot() {
        assertThat(Errors.kindOf(ERR_DOWN.causedBy(new CheckedException()))).isEqualTo(Kind.UNAVAILABLE);
        Throwable around = new CheckedException().initCause(ERR_DOWN.toException());

        assertThat(Errors.kindOf(around)).isEqualTo(Kind.NOT_FOUND);
        assertThat(DOWN.isIn(around)).isTrue();
    }

    @Test
    void aGetterThatThrowsCostsOnlyTheFields() {
        NoBookException broken = new NoBookException(null);

        assertThat(MISSING.isIn(broken)).isTrue();
        assertThat(MISSING.findIn(broken)).isEmpty();
        assertThat(Problem.of(broken).toMap()).containsEntry("code", "MISSING").doesNotContainKey("fields");
    }

    @Test
    void aCycleOfAdoptedExceptionsEnds() {
        NoBookException first = new NoBookException("first");
        first.initCause(new NoBookException("second").initCause(first));

        assertThat(DOWN.isIn(first)).isFalse();
        assertThat(Errors.findAll(first, MissingError.class)).hasSize(2);
        assertThat(Errors.report(first)).contains("(see above)");
    }

    @Test
    void anUncheckedOneComesOutOfAResultAsItselfIfNothingWasAdded() {
        for (RuntimeException own : List.of(new NoBookException("book"), new Fixtures.LegacyException("old", null))) {
            Result<String> failed = Result.of(() -> {
                throw own;
            });

            assertThatThrownBy(failed::orElseThrow).isSameAs(own);
            assertThatThrownBy(Result.failure(failed.err().wrap("load"))::orElseThrow)
                    .isNotSameAs(own)
                    .cause()
                    .isSameAs(own);
        }
        assertThatThrownBy(Result.failure(Errors.from(new CheckedException()))::orElseThrow)
                .isExactlyInstanceOf(Fixtures.NotFoundException.class);
    }

    @Test
    void aSerialisedCarrierKeepsTheAdoptedError() throws IOException, ClassNotFoundException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
            out.writeObject(Errors.wrap(new NoBookException("book"), "load").toException());
        }
        Throwable copy = (Throwable) new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray())).readObject();

        assertThat(Problem.of(copy)).isEqualTo(Problem.of(new NoBookException("book")));
        assertThat(copy).hasMessage("load: private");
    }

    @Test
    void ofTwoDomainsThatAdoptOneClassTheSameAlwaysWinsAndOneWarningNamesBoth() {
        List<String> warnings = new ArrayList<>();
        Logger log = Logger.getLogger("dev.errata");
        log.setFilter(entry -> !warnings.add(entry.getMessage()));
        try {
            assertThat(CORRUPT.isIn(new ContestedException())).isTrue();
            assertThat(DOWN.isIn(new ContestedException())).isFalse();
        } finally {
            log.setFilter(null);
        }
        assertThat(warnings).singleElement().asString().contains("ContestedException", "shop CORRUPT", "shop DOWN");
    }
}
