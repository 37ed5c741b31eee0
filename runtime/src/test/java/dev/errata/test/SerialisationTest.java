package dev.errata.test;

import static dev.errata.Errors.join;
import static dev.errata.test.Fixtures.ERR_CORRUPT;
import static dev.errata.test.Fixtures.ERR_DOWN;
import static dev.errata.test.Fixtures.ERR_NOT_FOUND;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import dev.errata.Err;
import dev.errata.ErrException;
import dev.errata.Errors;
import dev.errata.JoinFormat;
import dev.errata.Kind;
import dev.errata.Problem;
import dev.errata.Result;
import dev.errata.test.Fixtures.Hook;
import dev.errata.test.Fixtures.LegacyException;
import dev.errata.test.Fixtures.MissingError;
import dev.errata.test.Fixtures.MissingException;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.ObjectStreamClass;
import java.nio.file.NoSuchFileException;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class SerialisationTest {
    private static final class Unserialisable extends IOException {
        private static final long serialVersionUID = 1L;

        @SuppressWarnings({"serial", "UnusedVariable"})
        private final Object lock = new Object();

        Unserialisable(String message, Throwable cause) {
            super(message, cause);
        }
    }

    static byte[] bytesOf(Object object) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
            out.writeObject(object);
        }
        return bytes.toByteArray();
    }

    static Object read(byte[] bytes) throws IOException, ClassNotFoundException {
        try (ObjectInputStream in = new ObjectInputStream(new ByteArrayInputStream(bytes))) {
            return in.readObject();
        }
    }

    /** The frozen file names the fixtures in the package that they had in 0.1.0. */
    private static ErrException readWithFixturesMoved(InputStream stream) throws IOException, ClassNotFoundException {
        try (ObjectInputStream in = new ObjectInputStream(stream) {
            @Override
            protected Class<?> resolveClass(ObjectStreamClass stored) throws ClassNotFoundException {
                return Class.forName(stored.getName().replace("dev.errata.Fixtures", Fixtures.class.getName()));
            }
        }) {
            return (ErrException) in.readObject();
        }
    }

    @SuppressWarnings("unchecked") // Each test checks what it gets.
    static <T> T roundTrip(T object) throws IOException, ClassNotFoundException {
        return (T) read(bytesOf(object));
    }

    static ErrException sample() {
        Err causes = join(
                Errors.from(new Unserialisable("disk", ERR_DOWN.toException())),
                Errors.from(new Unserialisable("other", null)),
                new Hook(ERR_CORRUPT));
        return new MissingError("user", "hunter2", causes).wrap("load").toException();
    }

    private static void assertIsTheSample(ErrException copy) {
        assertIsTheSample(copy, Unserialisable.class.getName());
    }

    private static void assertIsTheSample(ErrException copy, String causeClass) {
        assertThat(copy)
                .isExactlyInstanceOf(MissingException.class)
                .hasMessage("load: no user {[redacted]}: disk: down; other; hook");
        assertThat(copy.err().fullMessage()).isEqualTo(copy.getMessage());
        assertThat(List.of(Fixtures.MISSING, Fixtures.NOT_FOUND, Fixtures.DOWN)).allMatch(helper -> helper.isIn(copy));
        assertThat(Errors.is(copy, ERR_CORRUPT)).as("a hook is not written").isFalse();
        assertThat(Problem.of(copy)).isEqualTo(Problem.of(sample()));
        assertThat(Problem.received(copy)).isEmpty();
        assertThat(copy.getCause()).hasToString(causeClass + ": disk");
        assertThat(copy.getSuppressed()).singleElement().hasToString(causeClass + ": other");
    }

    @Test
    void keepsClassMessageStackAndHelpersEachTime() throws Exception {
        ErrException original = sample();
        ErrException copy = roundTrip(original);
        assertIsTheSample(copy);
        assertIsTheSample(roundTrip(copy));
        assertThat(copy.getStackTrace()).isEqualTo(original.getStackTrace());
        assertThat(copy.getCause().getStackTrace())
                .isEqualTo(original.getCause().getStackTrace());
    }

    @Test
    void readsWhatTheFirstFormatStored() throws Exception {
        assertIsTheSample(
                readWithFixturesMoved(getClass().getResourceAsStream("/carrier-v1.ser")),
                "dev.errata.SerialisationTest$Unserialisable");
    }

    @Test
    void writesNoSensitiveValueAndSaysWhyTheRecordIsGone() throws Exception {
        assertThat(new String(bytesOf(sample()), ISO_8859_1)).doesNotContain("hunter2");
        assertThatIllegalStateException()
                .isThrownBy(((MissingException) roundTrip(sample()))::error)
                .withMessage("cannot rebuild MISSING: the field key is sensitive, and was not sent");
    }

    @Test
    void aMatchedClassStillMatchesAndGivesNoLead() throws Exception {
        Throwable deep = Graphs.exceptions(1_000, new NoSuchFileException("f"));
        ErrException copy = roundTrip(join(Errors.from(deep), ERR_DOWN).toException());
        assertThat(Errors.is(copy, ERR_NOT_FOUND)).isTrue();
        assertThat(Errors.is(copy, ERR_DOWN)).isTrue();
        assertThat(Errors.kindOf(copy.err())).isEqualTo(Kind.UNKNOWN);
    }

    @Test
    void aStandInMatchesOnlyTheClassesOfItsOriginal() throws Exception {
        assertThat(Errors.is(roundTrip(Errors.from(new IOException("f")).toException()), ERR_NOT_FOUND))
                .isFalse();
    }

    @Test
    void aJoinKeepsALeadThatIsNotItsFirstMember() throws Exception {
        ErrException copy = roundTrip(join(ERR_NOT_FOUND, ERR_DOWN).toException());
        assertThat(Errors.kindOf(copy)).isEqualTo(Kind.UNAVAILABLE);
        assertThat(Errors.is(copy, ERR_NOT_FOUND)).isTrue();
    }

    @Test
    void aReceivedErrorStaysReceived() throws Exception {
        Problem problem = Problem.of(ERR_NOT_FOUND);
        ErrException copy = roundTrip(problem.toErr().toException());
        assertThat(Problem.received(copy)).contains(problem);
        assertThat(Problem.of(copy).status()).isEqualTo(500);
    }

    @Test
    void aHandWrittenSubclassSurvives() throws Exception {
        ErrException copy = roundTrip(new LegacyException("No user", new Unserialisable("disk", null)));
        assertThat(copy).isExactlyInstanceOf(LegacyException.class).hasMessage("No user");
        assertThat(copy.err().fullMessage()).isEqualTo("No user: disk");
        assertThat(Errors.kindOf(copy)).isEqualTo(Kind.NOT_FOUND);
    }

    @Test
    void aCopyThatIsWrappedAndThrownAgainHasItsOwnClass() throws Exception {
        ErrException copy = roundTrip(sample());
        assertThat(copy.err().wrap("again").toException()).isExactlyInstanceOf(MissingException.class);
        assertThat(Errors.wrap(copy, "again").toException()).isExactlyInstanceOf(MissingException.class);
        assertThat(roundTrip(new LegacyException("No user", null)).err().toException())
                .isExactlyInstanceOf(Fixtures.NotFoundException.class);
    }

    @Test
    void aJoinStillSplitsAfterAnyNumberOfHops() throws Exception {
        Err join = join(
                Fixtures.missing("a").wrap("row 1"),
                Errors.wrap(new IOException("disk"), "row 2"),
                Fixtures.missing("b"));
        ErrException copy = Errors.withFormat(join, JoinFormat.LINES).toException();
        for (int hop = 0; hop < 3; hop++) {
            copy = roundTrip(copy);
            List<Err> members = Errors.split(copy);
            assertThat(copy.getMessage()).hasLineCount(3);
            assertThat(members)
                    .map(Err::fullMessage)
                    .isEqualTo(Errors.split(join).stream().map(Err::fullMessage).toList());
            assertThat(members).map(Errors::kindOf).containsExactly(Kind.NOT_FOUND, Kind.UNKNOWN, Kind.NOT_FOUND);
            assertThat(members.get(2).toException()).isExactlyInstanceOf(MissingException.class);
            assertThat(members.get(1).toException().getCause()).hasToString("java.io.IOException: disk");
        }
    }

    @Test
    void aWrappedJoinDoesNotSplitButKeepsItsProblem() throws Exception {
        Err err = join(
                        Fixtures.missing("a"),
                        join(ERR_NOT_FOUND, Fixtures.missing("b")).wrap("inner"))
                .wrap("import");
        ErrException copy = roundTrip(roundTrip(err.toException()));
        assertThat(Errors.split(copy)).hasSize(1);
        assertThat(Problem.of(copy)).isEqualTo(Problem.of(err));
        assertThat(Problem.of(copy).errors()).hasSize(3);
    }

    @Test
    void pastTenThousandMembersTheRestBecomeOne() throws Exception {
        Err err = join(Graphs.nest(10_500, all -> join(all, ERR_NOT_FOUND)), ERR_DOWN);
        List<Err> members = Errors.split(roundTrip(err.toException()));
        assertThat(members).hasSize(10_001);
        assertThat(Errors.is(members.get(10_000), ERR_DOWN)).isTrue();
    }

    @Test
    void suppressedExceptionsSurviveAnyNumberOfHops() throws Exception {
        ErrException carrier = ERR_NOT_FOUND.toException();
        ErrException closing =
                ERR_DOWN.causedBy(new IOException("disk full")).wrap("close").toException();
        closing.addSuppressed(carrier);
        carrier.addSuppressed(closing);
        for (int hop = 1; hop <= 3; hop++) {
            carrier.addSuppressed(new Unserialisable("odd", Errors.of("inner").toException()));
            carrier = roundTrip(carrier);
            Throwable[] suppressed = carrier.getSuppressed();
            assertThat(suppressed).hasSize(hop + 1);
            assertThat(suppressed[0]).hasMessage("close: down: disk full");
            assertThat(Errors.is(suppressed[0], ERR_DOWN)).isTrue();
            assertThat(suppressed[hop]).hasMessage("odd").cause().hasMessage("inner");
        }
    }

    @Test
    void aResultSurvivesAsACarrierDoes() throws Exception {
        assertThat(roundTrip(Result.ok("value"))).isEqualTo(Result.ok("value"));
        Result<String> failure = Result.failure(sample().err());
        assertThat(new String(bytesOf(failure), ISO_8859_1)).doesNotContain("hunter2");
        ErrException thrown = roundTrip(roundTrip(failure)).err().toException();
        assertThat(thrown).isExactlyInstanceOf(MissingException.class).hasMessage(sample().getMessage());
        assertThat(Errors.is(thrown, ERR_DOWN)).isTrue();
        assertThat(Problem.of(thrown)).isEqualTo(Problem.of(sample()));
    }

    @Test
    void aProblemKeepsItsBodyAndNoOtherServersMembers() throws Exception {
        Problem own = Problem.of(join(Fixtures.missing("a"), ERR_NOT_FOUND))
                .withExtension("trace", List.of(1))
                .withInstance("urn:1");
        assertThat(roundTrip(roundTrip(own)).toMap()).isEqualTo(own.toMap());
        Problem theirs = Problem.fromMap(Map.of("status", 404, "debug", "their secret"));
        assertThat(roundTrip(theirs)).isEqualTo(theirs);
        assertThat(new String(bytesOf(List.of(theirs, theirs.toErr().toException())), ISO_8859_1))
                .doesNotContain("their secret");
    }
}
