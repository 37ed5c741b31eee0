package dev.errata;

import static dev.errata.Errors.join;
import static dev.errata.Fixtures.ERR_CORRUPT;
import static dev.errata.Fixtures.ERR_DOWN;
import static dev.errata.Fixtures.ERR_NOT_FOUND;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import dev.errata.Fixtures.Hook;
import dev.errata.Fixtures.LegacyException;
import dev.errata.Fixtures.Missing;
import dev.errata.Fixtures.MissingException;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.nio.file.NoSuchFileException;
import java.util.List;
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

    private static ErrException read(InputStream stream) throws IOException, ClassNotFoundException {
        try (ObjectInputStream in = new ObjectInputStream(stream)) {
            return (ErrException) in.readObject();
        }
    }

    static ErrException roundTrip(ErrException carrier) throws IOException, ClassNotFoundException {
        return read(new ByteArrayInputStream(bytesOf(carrier)));
    }

    static ErrException sample() {
        Err causes = join(
                Errors.from(new Unserialisable("disk", ERR_DOWN.toException())),
                Errors.from(new Unserialisable("other", null)),
                new Hook(ERR_CORRUPT));
        return new Missing("user", "hunter2", causes).wrap("load").toException();
    }

    private static void assertIsTheSample(ErrException copy) {
        assertThat(copy)
                .isExactlyInstanceOf(MissingException.class)
                .hasMessage("load: no user {[redacted]}: disk: down; other; hook");
        assertThat(copy.err().fullMessage()).isEqualTo(copy.getMessage());
        assertThat(List.of(Fixtures.MISSING, Fixtures.NOT_FOUND, Fixtures.DOWN)).allMatch(helper -> helper.isIn(copy));
        assertThat(Errors.is(copy, ERR_CORRUPT)).as("a hook is not written").isFalse();
        assertThat(Problem.of(copy)).isEqualTo(Problem.of(sample()));
        assertThat(Problem.received(copy)).isEmpty();
        assertThat(copy.getCause()).hasToString(Unserialisable.class.getName() + ": disk");
        assertThat(copy.getSuppressed()).singleElement().hasToString(Unserialisable.class.getName() + ": other");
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
        assertIsTheSample(read(getClass().getResourceAsStream("/carrier-v1.ser")));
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
}
