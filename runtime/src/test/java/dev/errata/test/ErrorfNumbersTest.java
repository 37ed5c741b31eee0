package dev.errata.test;

import static org.assertj.core.api.Assertions.assertThat;

import dev.errata.Errors;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import org.junit.jupiter.api.Test;

class ErrorfNumbersTest {
    private static final List<Double> AWKWARD = List.of(
            0.0,
            -0.0,
            0.5,
            1.005,
            2.675,
            -0.004,
            0.125,
            9.995,
            999_999.5,
            1e12,
            1e300,
            1e-300,
            Double.MIN_VALUE,
            Double.NaN,
            Double.NEGATIVE_INFINITY);

    @Test
    void aNumberIsPrintedAsStringFormatPrintsIt() {
        Random random = new Random(1);
        for (int i = 0; i < 20_000; i++) {
            String width = List.of("", "1", "7", "05", "012", "-6", "+").get(random.nextInt(7));
            long whole = random.nextLong() >> random.nextInt(64);
            double real = switch (random.nextInt(3)) {
                case 0 -> AWKWARD.get(random.nextInt(AWKWARD.size()));
                case 1 -> whole / Math.pow(10, random.nextInt(8));
                default -> random.nextGaussian() * Math.pow(10, random.nextInt(-4, 12));
            };
            same("%" + width + "d", whole);
            same("%" + width + "d", (int) whole);
            same("%" + width.replace("+", "") + "x", whole);
            same("%" + width.replace("+", "") + "x", (int) whole);
            same("%" + width + (i % 9 == 0 ? "" : "." + random.nextInt(i % 50 == 1 ? 400 : 8)) + "f", real);
        }
        same("%7s", 12L);
    }

    private static void same(String format, Object number) {
        assertThat(Errors.errorf(format, number).fullMessage())
                .as(() -> format + " of " + number)
                .isEqualTo(String.format(Locale.ROOT, format, number));
    }
}
