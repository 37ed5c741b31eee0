package dev.errata.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SampleServiceTest {
    private static final Pattern EXAMPLE =
            Pattern.compile("(?s)java -jar tools/cli/target/errata-cli\\.jar map (\\S+)\n```\n\n```text\n(.*?)```");

    @Test
    void printsWhatTheReadmeShows() throws IOException {
        Matcher example = EXAMPLE.matcher(Files.readString(Path.of("../../README.md")));
        assertThat(example.find()).isTrue();
        assertThat(Run.of("map", "../../" + example.group(1))).isEqualTo(new Run(0, example.group(2), ""));
    }

    @ParameterizedTest
    @ValueSource(strings = {"OutOfStock", "OUT_OF_STOCK", "bookshop.OUT_OF_STOCK", "bookshop.shop.OutOfStock", "409"})
    void findsADeclaredErrorByItsNameOrCode(String error) {
        Run run = Run.of("why", "/orders", error, "../../integrations/sample-service/target/classes");
        assertThat(run.out())
                .containsSubsequence("409  OutOfStock", "ShopController.order")
                .doesNotContain("NoSuchBook");
    }
}
