package dev.errata.test;

import static dev.errata.Errors.join;
import static dev.errata.test.Fixtures.ERR_CORRUPT;
import static dev.errata.test.Fixtures.ERR_DOWN;
import static dev.errata.test.Fixtures.ERR_NOT_FOUND;
import static org.assertj.core.api.Assertions.assertThat;

import dev.errata.Err;
import dev.errata.Errors;
import java.util.List;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class SplitTest {
    private static final Err ERR_BOTH = join(ERR_NOT_FOUND, ERR_DOWN);

    static List<UnaryOperator<Err>> linksWithNoText() {
        return List.of(
                Errors::withStack,
                err -> Errors.with(err, "key", 1),
                err -> err.wrap(""),
                err -> Errors.errorf("%w", err),
                err -> Errors.from(err.toException()),
                err -> Errors.of("").causedBy(err),
                err -> Fixtures.handWritten(() -> "", () -> List.of(err)));
    }

    @ParameterizedTest
    @MethodSource("linksWithNoText")
    void looksThroughALinkThatAddsNoText(UnaryOperator<Err> link) {
        assertThat(Errors.split(link.apply(link.apply(ERR_BOTH)))).containsExactly(ERR_NOT_FOUND, ERR_DOWN);
        assertThat(Errors.split(link.apply(ERR_BOTH).toException())).containsExactly(ERR_NOT_FOUND, ERR_DOWN);
        assertThat(Errors.split(join(link.apply(ERR_BOTH), ERR_CORRUPT)))
                .containsExactly(ERR_NOT_FOUND, ERR_DOWN, ERR_CORRUPT);
        Err single = link.apply(ERR_DOWN);
        assertThat(Errors.split(join(single, ERR_CORRUPT))).containsExactly(single, ERR_CORRUPT);
    }

    @Test
    void stopsAtTextAndAtAnOpaqueError() {
        assertThat(List.of(
                        ERR_BOTH.wrap("x"),
                        Errors.errorf("%w!", ERR_BOTH),
                        Errors.opaque(ERR_BOTH),
                        ERR_BOTH.causedBy(ERR_CORRUPT),
                        Errors.from(new RuntimeException(ERR_BOTH.toException()))))
                .allSatisfy(err -> assertThat(Errors.split(err)).containsExactly(err));
    }
}
