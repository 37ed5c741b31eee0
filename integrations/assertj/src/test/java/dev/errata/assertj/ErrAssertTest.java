package dev.errata.assertj;

import static dev.errata.assertj.AssertjErrors.ERR_NOT_FOUND;
import static dev.errata.assertj.AssertjErrors.ERR_TEMPORARY;
import static dev.errata.assertj.ErrAssert.assertThatErr;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import dev.errata.Err;
import dev.errata.Errors;
import dev.errata.Kind;
import dev.errata.Problem;
import dev.errata.Result;
import dev.errata.annotations.ErrorType;
import dev.errata.annotations.Sentinel;
import dev.errata.assertj.AssertjErrors.MissingError;
import java.io.IOException;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class ErrAssertTest {
    @Sentinel(kind = Kind.NOT_FOUND)
    interface NotFound {}

    @Sentinel
    interface Temporary {}

    @ErrorType
    interface Missing extends NotFound {
        List<Long> ids();
    }

    private final Err err = new MissingError(List.of(7L)).wrap("load 100%s");

    @Test
    void passesOnAnErrAThrowableAndAResult() {
        assertThatErr(err)
                .is(ERR_NOT_FOUND)
                .isNot(ERR_TEMPORARY)
                .hasKind(Kind.NOT_FOUND)
                .hasField("ids", List.of(7L))
                .hasTypeSatisfying(
                        MissingError.class, missing -> assertThat(missing.ids()).hasSize(1));
        assertThatErr(new IOException(err.toException())).hasType(Missing.class);
        assertThatErr(Result.failure(err)).is(new MissingError(List.of(7L)));
        assertThatErr(Result.ok("Ann")).isOk();
        assertThatErr((Throwable) null).isOk();
        assertThatErr(Problem.of(err).toErr()).is(ERR_NOT_FOUND).hasField("ids", List.of(7));
    }

    private static Arguments failing(String message, Consumer<ErrAssert> assertion) {
        return arguments(message, assertion);
    }

    static Stream<Arguments> failures() {
        return Stream.of(
                failing("no error", ErrAssert::isOk),
                failing("the error <temporary>", that -> that.is(ERR_TEMPORARY)),
                failing("other than <not found>", that -> that.isNot(ERR_NOT_FOUND)),
                failing("type java.io.IOException", that -> that.hasType(IOException.class)),
                failing(
                        "empty",
                        that -> that.hasTypeSatisfying(
                                Missing.class,
                                missing -> assertThat(missing.ids()).isEmpty())),
                failing("a field id,", that -> that.hasField("id", null)),
                failing("ids to be [7], not [7L]", that -> that.hasField("ids", List.of(7))),
                failing("the kind ABORTED, not NOT_FOUND", that -> that.hasKind(Kind.ABORTED)));
    }

    @ParameterizedTest
    @MethodSource("failures")
    void aFailurePrintsTheReport(String message, Consumer<ErrAssert> assertion) {
        assertThatExceptionOfType(AssertionError.class)
                .isThrownBy(() -> assertion.accept(assertThatErr(err)))
                .withMessageContainingAll(message, Errors.report(err));
    }

    @Test
    void successPassesNoAssertionAboutAnError() {
        ErrAssert success = assertThatErr(Result.ok("Ann"));
        assertThatExceptionOfType(AssertionError.class).isThrownBy(() -> success.hasKind(Kind.UNKNOWN));
        assertThatExceptionOfType(AssertionError.class).isThrownBy(() -> success.isNot(ERR_NOT_FOUND));
    }

    /** The troubleshooting page says so. */
    @Test
    void aRecursiveComparisonTellsSentinelsApartOnlyWithStrictTypes() {
        assertThat((Object) ERR_NOT_FOUND).usingRecursiveComparison().isEqualTo(ERR_TEMPORARY);
        assertThat((Object) ERR_NOT_FOUND)
                .usingRecursiveComparison()
                .withStrictTypeChecking()
                .isNotEqualTo(ERR_TEMPORARY);
    }
}
