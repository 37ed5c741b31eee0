package dev.errata.spring.edge;

import static org.assertj.core.api.Assertions.assertThat;

import ch.qos.logback.classic.spi.ILoggingEvent;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@Timeout(120)
class FailsCheckTest {
    private static App start(Class<?> stack, String options) {
        return new App(App.STARTER + options, stack, LibraryApi.Books.class, LibraryApi.Others.class);
    }

    @ParameterizedTest
    @ValueSource(classes = {ServletEdge.class, ReactiveEdge.class})
    void anErrorOutsideTheListIsAnsweredAndWarnedOfOnce(Class<?> stack) {
        try (App app = start(stack, "")) {
            for (String endpoint : List.of("thrown", "later")) {
                assertThat(app.get("/library/" + endpoint + "/busy").status()).isEqualTo(429);
                assertThat(app.log)
                        .map(ILoggingEvent::getFormattedMessage)
                        .singleElement()
                        .asString()
                        .contains("Others." + endpoint + " failed with Busy, which is not in its @Fails");
                assertThat(app.get("/library/" + endpoint + "/busy").status()).isEqualTo(429);
                assertThat(app.log).isEmpty();
            }
        }
    }

    @ParameterizedTest
    @ValueSource(classes = {ServletEdge.class, ReactiveEdge.class})
    void aStrictCheckAnswers500OnlyOutsideTheList(Class<?> stack) {
        try (App app = start(stack, " --errata.fails.strict=true")) {
            for (String outside : List.of("thrown/busy", "later/missing", "inherited/branch", "inherited/odd")) {
                assertThat(app.get("/library/" + outside).problem().status())
                        .as(outside)
                        .isEqualTo(500);
                assertThat(app.log).as(outside).anyMatch(FailsCheckTest::isFinding);
            }
            Map.of(
                            "any/branch", 410,
                            "any/busy", 429,
                            "any/odd", 500,
                            "inherited/missing", 404,
                            "inherited/busy", 429,
                            "unlisted/busy", 429,
                            "later/mislaid", 500,
                            "later/received", 500,
                            "thrown/busy?page=0", 400)
                    .forEach((allowed, status) -> {
                        assertThat(app.get("/library/" + allowed).status())
                                .as(allowed)
                                .isEqualTo(status);
                        assertThat(app.log).as(allowed).noneMatch(FailsCheckTest::isFinding);
                    });
        }
    }

    private static boolean isFinding(ILoggingEvent event) {
        return event.getFormattedMessage().contains("not in its @Fails");
    }
}
