package dev.errata.internal.grammar;

import dev.errata.internal.Limits;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Set;
import java.util.function.Function;

/** The parsers of {@link ScalarType} for which the JDK's own would accept too much. */
final class ScalarText {
    private static final Set<String> NOT_FINITE = Set.of("NaN", "Infinity", "-Infinity");

    private ScalarText() {}

    static char character(String text) {
        require(text.length() == 1, "it is not one character");
        return text.charAt(0);
    }

    static boolean flag(String text) {
        require(text.equals("true") || text.equals("false"), "it is neither true nor false");
        return text.equals("true");
    }

    static BigDecimal decimal(String text) {
        require(text.length() <= Limits.DIGITS, "it has too many digits");
        return new BigDecimal(text);
    }

    static BigInteger bigInteger(String text) {
        BigDecimal number = decimal(text);
        require(Math.abs((long) number.scale()) <= Limits.DIGITS, "its exponent is too large");
        return number.toBigIntegerExact();
    }

    /** The JDK turns a number that is out of range into infinity or zero, which would rebuild a wrong record. */
    static Number floating(String text, Function<String, Number> parser) {
        if (NOT_FINITE.contains(text)) {
            return parser.apply(text);
        }
        boolean zero = decimal(text).signum() == 0;
        Number number = parser.apply(text);
        require(Double.isFinite(number.doubleValue()) && (zero || number.doubleValue() != 0), "it is out of range");
        return number;
    }

    private static void require(boolean condition, String otherwise) {
        if (!condition) {
            throw new IllegalArgumentException(otherwise);
        }
    }
}
