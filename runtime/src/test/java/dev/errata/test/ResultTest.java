package dev.errata.test;

import static dev.errata.test.Fixtures.ERR_DOWN;
import static dev.errata.test.Fixtures.ERR_NOT_FOUND;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.assertThatNullPointerException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.errata.Err;
import dev.errata.Errors;
import dev.errata.Result;
import dev.errata.test.Fixtures.NotFoundException;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class ResultTest {
    private final Result<String> ok = Result.ok("ann");
    private final Result<String> failed = Result.failure(ERR_NOT_FOUND);

    @Test
    void aSuccessPassesItsValueOn() {
        assertThat(ok.isOk()).isTrue();
        assertThat(ok.err()).isNull();
        assertThat(ok.map(String::length)).isEqualTo(new Result.Ok<>(3));
        assertThat(ok.flatMap(name -> failed)).isSameAs(failed);
        assertThat(ok.wrap("x").recover(err -> true, err -> "guest")).isSameAs(ok);
        assertThat(ok.orElse("guest")).isEqualTo("ann");
        assertThat(ok.orElseThrow()).isEqualTo("ann");
        assertThat(Result.<String>ok(null).orElse("guest")).isNull();
    }

    @Test
    void aFailurePassesItsErrorOn() {
        assertThat(failed.isOk()).isFalse();
        assertThat(failed.map(String::length).flatMap(length -> ok).err()).isSameAs(ERR_NOT_FOUND);
        assertThat(failed.wrap("load")).hasToString("Failure[load: not found]");
        assertThat(failed.orElse("guest")).isEqualTo("guest");
        assertThatExceptionOfType(NotFoundException.class)
                .isThrownBy(failed::orElseThrow)
                .satisfies(e -> assertThat(e.getStackTrace()[3].getClassName()).doesNotStartWith("dev.errata.Result"));
    }

    @Test
    void recoverTakesOnlyTheErrorsThatPassItsTest() {
        assertThat(failed.recover(Fixtures.NOT_FOUND::isIn, Err::fullMessage)).isEqualTo(Result.ok("not found"));
        assertThat(failed.recover(Fixtures.DOWN::isIn, Err::fullMessage)).isSameAs(failed);
    }

    @Test
    void nullIsNeitherAnErrorNorAResult() {
        assertThatNullPointerException().isThrownBy(() -> Result.failure(null));
        assertThatNullPointerException().isThrownBy(() -> ok.flatMap(name -> null));
    }

    @Test
    void ofCatchesExceptionsAndLetsErrorsPass() {
        IOException io = new IOException();
        assertThat(Result.of(() -> "ann")).isEqualTo(ok);
        assertThat(Result.of(() -> raise(io)).err()).isEqualTo(Errors.from(io));
        assertThat(Thread.interrupted()).isFalse();
        assertThat(Result.of(() -> raise(new InterruptedException())).isOk()).isFalse();
        assertThat(Thread.interrupted()).isTrue();
        assertThatExceptionOfType(LinkageError.class).isThrownBy(() -> Result.of(() -> raise(new LinkageError())));
    }

    private static <X extends Throwable> String raise(X thrown) throws X {
        throw thrown;
    }

    @Test
    void allGivesEveryValueOrEveryFailure() {
        assertThat(Result.all(List.of(ok, Result.<String>ok(null))).orElseThrow())
                .isEqualTo(Arrays.asList("ann", null));
        assertThat(Result.all(List.<Result<String>>of()).orElseThrow()).isEmpty();
        assertThat(Errors.split(Result.all(List.of(failed, ok, Result.<String>failure(ERR_DOWN)))
                        .err()))
                .containsExactly(ERR_NOT_FOUND, ERR_DOWN);
    }

    private final Result<Integer> seven = Result.ok(7);
    private final Result<Integer> down = Result.failure(Fixtures.ERR_DOWN);

    @Test
    void comesFromAnErrorOrAnOptional() {
        assertThat(Result.fromErr(null)).isEqualTo(Result.ok(null));
        assertThat(Result.fromErr(Fixtures.ERR_DOWN).err()).isSameAs(Fixtures.ERR_DOWN);
        assertThat(Result.fromOptional(Optional.of(7), () -> null)).isEqualTo(seven);
        assertThat(Result.fromOptional(Optional.empty(), () -> Fixtures.ERR_DOWN))
                .isEqualTo(down);
    }

    @Test
    void eachFunctionRunsOnlyOnItsOwnSide() {
        assertThat(down.mapErr(err -> err.wrap("x")).err()).hasToString("x: down");
        assertThat(seven.mapErr(err -> null)).isSameAs(seven);
        assertThat(down.recoverWith(err -> true, err -> seven)).isSameAs(seven);
        assertThat(down.recoverWith(err -> false, err -> seven)).isSameAs(down);
        assertThat(seven.recoverWith(err -> true, err -> down)).isSameAs(seven);
        assertThat(seven.filter(n -> n > 7, n -> Errors.of("only " + n)).err()).hasToString("only 7");
        assertThat(seven.filter(n -> n == 7, n -> null)).isSameAs(seven);
        assertThat(down.filter(n -> false, n -> null)).isSameAs(down);
        assertThat(List.of(seven, down))
                .map(result -> result.fold(n -> "n" + n, Err::fullMessage))
                .containsExactly("n7", "down");
        assertThat(List.of(seven, down))
                .map(result -> result.orElseGet(err -> err.fullMessage().length()))
                .containsExactly(7, 4);
        List<Err> seen = new ArrayList<>();
        assertThat(List.of(seven.onFailure(seen::add), down.onFailure(seen::add)))
                .containsExactly(seven, down);
        assertThat(seen).containsExactly(Fixtures.ERR_DOWN);
    }

    @Test
    void aFunctionThatGivesNullOrThrowsLosesNoFailure() {
        assertThatNullPointerException()
                .isThrownBy(() -> down.mapErr(err -> null))
                .havingCause()
                .withMessage("down");
        assertThatNullPointerException()
                .isThrownBy(() -> down.recoverWith(err -> true, err -> null))
                .havingCause()
                .withMessage("down");
        assertThatNullPointerException().isThrownBy(() -> seven.filter(n -> false, n -> null));
        IllegalStateException undo = new IllegalStateException();
        assertThatThrownBy(() -> down.onFailure(err -> {
                    throw undo;
                }))
                .isSameAs(undo);
        assertThat(undo.getSuppressed())
                .singleElement()
                .satisfies(lost -> assertThat(lost).hasMessage("down"));
    }

    @Test
    void partitionKeepsBothSides() {
        Result.Partition<Integer> parts = Result.partition(List.of(seven, down, Result.ok(null), down.wrap("x")));
        assertThat(parts.values()).containsExactly(7, null);
        assertThat(parts.err()).hasToString("down; x: down");
        assertThat(Result.partition(List.of(seven)).err()).isNull();
    }
}
