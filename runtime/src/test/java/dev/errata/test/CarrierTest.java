package dev.errata.test;

import static dev.errata.Errors.join;
import static dev.errata.test.Fixtures.ERR_NOT_FOUND;
import static dev.errata.test.Fixtures.missing;
import static org.assertj.core.api.Assertions.assertThat;

import dev.errata.Err;
import dev.errata.ErrException;
import dev.errata.Errors;
import dev.errata.Kind;
import dev.errata.test.Fixtures.LegacyException;
import dev.errata.test.Fixtures.MissingError;
import dev.errata.test.Fixtures.MissingException;
import dev.errata.test.Fixtures.NotFoundException;
import java.io.IOException;
import java.util.Arrays;
import org.junit.jupiter.api.Test;

class CarrierTest {
    private final IOException first = new IOException("first");
    private final IOException second = new IOException("second", new IOException("below"));

    @Test
    void eachCarrierIsNewAndOfTheLeadsClass() {
        MissingError missing = missing("user");
        Err err = missing.wrap("x");
        ErrException carrier = err.toException();
        assertThat(carrier).isExactlyInstanceOf(MissingException.class).isNotEqualTo(err.toException());
        assertThat(carrier.err()).isSameAs(err);
        assertThat(((MissingException) carrier).error()).isSameAs(missing);
        assertThat(Errors.of("x").toException()).isExactlyInstanceOf(ErrException.class);
    }

    @Test
    void theCallerIsUnderAtMostThreeFrames() {
        assertThat(Arrays.stream(ERR_NOT_FOUND.wrap("x").toException().getStackTrace())
                        .limit(4)
                        .map(StackTraceElement::getMethodName))
                .contains("theCallerIsUnderAtMostThreeFrames");
    }

    @Test
    void theCauseIsTheNearestException() {
        assertThat(ERR_NOT_FOUND.toException()).hasNoCause().hasNoSuppressedExceptions();
        assertThat(new MissingError("x", "", Errors.from(second))
                        .wrap("x")
                        .toException()
                        .getCause())
                .isSameAs(second);
        assertThat(ERR_NOT_FOUND.causedBy(second).toException())
                .hasNoSuppressedExceptions()
                .cause()
                .isSameAs(second);
        ErrException earlier = Errors.from(first).toException();
        assertThat(Errors.wrap(earlier, "x").toException().getCause()).isSameAs(earlier);
    }

    @Test
    void otherExceptionsAreSuppressedOnce() {
        ErrException carrier = join(ERR_NOT_FOUND, Errors.from(first), Errors.from(second), Errors.from(first))
                .toException();
        assertThat(carrier.getCause()).isSameAs(first);
        assertThat(carrier.getSuppressed()).containsExactly(second);
    }

    @Test
    void anOpaqueExceptionIsSuppressedAndNeverTheCause() {
        ErrException carrier = Errors.opaque(Errors.wrap(first, "x")).toException();
        assertThat(carrier).hasNoCause();
        assertThat(carrier.getSuppressed()).containsExactly(first);
    }

    @Test
    void aRecordedStackIsSuppressed() {
        ErrException carrier = Errors.withStack(Errors.from(first)).toException();
        assertThat(carrier.getCause()).isSameAs(first);
        assertThat(carrier.getSuppressed())
                .singleElement()
                .satisfies(stack -> assertThat(stack).hasStackTraceContaining("aRecordedStackIsSuppressed"));
    }

    @Test
    void aHandWrittenSubclassKeepsItsMessageAndIsTheSentinel() {
        LegacyException legacy = new LegacyException("No user 7.", first);
        assertThat(legacy).hasMessage("No user 7.").hasNoSuppressedExceptions();
        assertThat(legacy.getCause()).isSameAs(first);
        assertThat(legacy.err().fullMessage()).isEqualTo("No user 7.: first");
        assertThat(legacy.err().toException()).isExactlyInstanceOf(NotFoundException.class);
        assertThat(Errors.kindOf(legacy)).isEqualTo(Kind.NOT_FOUND);
        assertThat(Errors.as(legacy.err(), IOException.class)).containsSame(first);
    }
}
