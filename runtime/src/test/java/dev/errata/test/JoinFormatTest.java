package dev.errata.test;

import static dev.errata.Errors.join;
import static dev.errata.Errors.withFormat;
import static dev.errata.JoinFormat.BULLETS;
import static dev.errata.JoinFormat.GROUPED;
import static dev.errata.JoinFormat.INLINE;
import static dev.errata.JoinFormat.LINES;
import static dev.errata.test.Fixtures.ERR_DOWN;
import static dev.errata.test.Fixtures.ERR_NOT_FOUND;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import dev.errata.Err;
import dev.errata.Errors;
import java.util.concurrent.CompletionException;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class JoinFormatTest {
    private static final Err ERR_BOTH = join(ERR_NOT_FOUND, ERR_DOWN);

    static Stream<Arguments> texts() {
        Err row1 = ERR_NOT_FOUND.wrap("row 1");
        Err row2 = Errors.of("not found").wrap("row\n2");
        return Stream.of(
                arguments("not found; down", withFormat(withFormat(ERR_BOTH, LINES), INLINE)),
                arguments(
                        "x: not found\ndown\na\\nb",
                        withFormat(join(ERR_BOTH, Errors.of("a\nb")), LINES).wrap("x")),
                arguments("not found\ndown; down", join(withFormat(ERR_BOTH, LINES), ERR_DOWN)),
                arguments(
                        "2 errors occurred:\n  - x: 2 errors occurred:\n      - not found\n      - down\n  - down",
                        withFormat(join(withFormat(ERR_BOTH, BULLETS).wrap("x"), ERR_DOWN), BULLETS)),
                arguments("not found (row 1, row\\n2); down", withFormat(join(row1, ERR_DOWN, row2), GROUPED)),
                arguments("down (x2); not found (row 1)", withFormat(join(ERR_DOWN, row1, ERR_DOWN), GROUPED)),
                arguments("not found (row 1 x2, and 1 more)", withFormat(join(row1, ERR_NOT_FOUND, row1), GROUPED)),
                arguments("2", withFormat(ERR_BOTH, members -> "" + members.size())),
                arguments(
                        "not found; down",
                        withFormat(ERR_BOTH, members -> members.get(9).toString())),
                arguments(
                        Fixtures.ShopException.class.getName() + ": not found\\ndown",
                        Errors.from(new CompletionException(
                                withFormat(ERR_BOTH, LINES).toException()))));
    }

    @ParameterizedTest
    @MethodSource("texts")
    void hasTheText(String expected, Err err) {
        assertThat(err.fullMessage()).isEqualTo(expected);
    }

    @Test
    void onlyTheTextChanges() {
        Err styled = withFormat(ERR_BOTH, BULLETS);
        assertThat(Errors.is(styled, ERR_BOTH)).isTrue();
        assertThat(Errors.split(join(styled, ERR_DOWN))).containsExactly(ERR_NOT_FOUND, ERR_DOWN, ERR_DOWN);
        assertThat(Errors.stream(styled)).containsExactly(ERR_BOTH, ERR_NOT_FOUND, ERR_DOWN);
        assertThat(styled.unwrap()).isNull();
        assertThat(styled.unwrapAll()).isEqualTo(ERR_BOTH.unwrapAll());
        assertThat(Errors.report(styled)).isEqualTo(Errors.report(ERR_BOTH));
    }

    @Test
    void whatIsNotAJoinIsLeftAlone() {
        assertThat(withFormat(ERR_DOWN, BULLETS)).isSameAs(ERR_DOWN);
        assertThat(withFormat(null, BULLETS)).isNull();
    }
}
