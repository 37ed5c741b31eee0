package dev.errata.processor.conformance;

import static org.assertj.core.api.Assertions.assertThat;

import dev.errata.Err;
import dev.errata.Errors;
import dev.errata.annotations.ErrorType;
import dev.errata.annotations.Sentinel;
import dev.errata.processor.conformance.ConformanceErrors.TypedError;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Random trees with the answers of Go 1.26.3. The columns are the tree in prefix notation, {@code errors.Is} for each
 * sentinel, the id that {@code errors.AsType} finds, and the message with {@code "; "} for Go's newline.
 */
class GoConformanceTest {
    @Sentinel(message = "s0")
    interface S0 {}

    @Sentinel(message = "s1")
    interface S1 {}

    @Sentinel(message = "s2")
    interface S2 {}

    @Sentinel(message = "s3")
    interface S3 {}

    @ErrorType(message = "t{id}")
    interface Typed {
        int id();
    }

    private static final List<Err> SENTINELS = List.of(
            ConformanceErrors.ERR_S0, ConformanceErrors.ERR_S1, ConformanceErrors.ERR_S2, ConformanceErrors.ERR_S3);
    private static final List<Predicate<Err>> HELPERS =
            List.of(ConformanceErrors::isS0, ConformanceErrors::isS1, ConformanceErrors::isS2, ConformanceErrors::isS3);

    private record HookError(int sentinel) implements Err {
        @Override
        public String ownMessage() {
            return "h" + sentinel;
        }

        @Override
        public boolean is(Err target) {
            return target.equals(SENTINELS.get(sentinel));
        }
    }

    static Stream<Arguments> trees() throws IOException {
        List<String> lines = Files.readAllLines(Path.of("src/test/resources/conformance/go-errors.tsv"));
        assertThat(lines).hasSize(400);
        return lines.stream().map(line -> Arguments.of((Object[]) line.split("\t", -1)));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("trees")
    void givesGosAnswers(String tree, String is, String as, String message) {
        Err err = parse(List.of(tree.split(" ", -1)).iterator());
        assertThat(digits(SENTINELS.stream().map(sentinel -> Errors.is(err, sentinel))))
                .isEqualTo(is);
        assertThat(digits(HELPERS.stream().map(helper -> helper.test(err)))).isEqualTo(is);
        assertThat(ConformanceErrors.asTyped(err).map(typed -> "" + typed.id()).orElse("-"))
                .isEqualTo(as);
        assertThat(Errors.as(err, TypedError.class)).isEqualTo(ConformanceErrors.asTyped(err.toException()));
        assertThat(err.fullMessage()).isEqualTo(message);
    }

    private static String digits(Stream<Boolean> answers) {
        return answers.map(answer -> answer ? "1" : "0").collect(Collectors.joining());
    }

    private static Err parse(Iterator<String> tokens) {
        String token = tokens.next();
        int n = Integer.parseInt(token.substring(1));
        return switch (token.charAt(0)) {
            case 'S' -> SENTINELS.get(n);
            case 'N' -> Errors.of("s" + n);
            case 'H' -> new HookError(n);
            case 'L' -> new TypedError(n);
            case 'T' -> new TypedError(n, parse(tokens));
            case 'W' -> parse(tokens).wrap("w" + n);
            case 'V' -> Errors.errorf("v: %s", parse(tokens));
            case 'F' -> Errors.errorf("f" + "(%w)".repeat(n), parse(tokens, n).toArray());
            case 'J' -> Errors.join(parse(tokens, n));
            default -> throw new IllegalArgumentException(token);
        };
    }

    private static List<Err> parse(Iterator<String> tokens, int count) {
        return Stream.generate(() -> parse(tokens)).limit(count).toList();
    }
}
