package dev.errata.spring.edge;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.springframework.test.web.servlet.request.MockMvcRequestBuilders.get;
import static org.springframework.test.web.servlet.result.MockMvcResultMatchers.content;

import dev.errata.http.ErrorFormat;
import dev.errata.http.ProblemResponder;
import dev.errata.spring.ErrataAutoConfiguration;
import dev.errata.spring.ErrataMockMvc;
import dev.errata.spring.ProblemEntities;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.springframework.boot.autoconfigure.AutoConfigurations;
import org.springframework.boot.test.context.runner.WebApplicationContextRunner;
import org.springframework.context.ApplicationContext;
import org.springframework.context.annotation.Bean;
import org.springframework.test.web.servlet.setup.MockMvcBuilders;
import org.springframework.web.servlet.config.annotation.EnableWebMvc;

/** The ways in which an application can give its format. */
class FormatSetupTest {
    private static final String BODY =
            "{\"status\":404,\"code\":\"MISSING\",\"message\":\"no order 7\",\"path\":\"%s\"}";

    private final WebApplicationContextRunner runner = new WebApplicationContextRunner()
            .withUserConfiguration(Mvc.class)
            .withConfiguration(AutoConfigurations.of(ErrataAutoConfiguration.class));

    @EnableWebMvc
    static class Mvc {}

    static class Formats {
        record ApiError(int status, String code, String message, String path) {}

        @Bean
        ErrorFormat<ApiError> errorFormat() {
            return ErrorFormat.of(
                    ApiError.class,
                    (problem, request) ->
                            new ApiError(problem.status(), problem.code(), problem.detail(), request.path()));
        }
    }

    private static String answerOf(ApplicationContext context) {
        return new String(
                context.getBean(ProblemEntities.class)
                        .of(Edge.ERR_MISSING, Locale.ROOT)
                        .getBody(),
                UTF_8);
    }

    @Test
    void aStandaloneSetupTakesAFormat() throws Exception {
        MockMvcBuilders.standaloneSetup(new Edge.Api())
                .apply(ErrataMockMvc.errata(new Formats().errorFormat()))
                .build()
                .perform(get("/throw/missing"))
                .andExpect(content().string(BODY.formatted("/throw/missing")));
    }

    @Test
    void theResponderThatCanBeInjectedHasTheFormat() {
        runner.withUserConfiguration(Formats.class)
                .run(context -> assertThat(context.getBean(ProblemResponder.class)
                                .respond(Edge.ERR_MISSING, Locale.ROOT)
                                .body())
                        .asString(UTF_8)
                        .isEqualTo(BODY.formatted("")));
    }

    @Test
    void aTeamsResponderGetsTheBeanUnlessItHasAFormat() {
        WebApplicationContextRunner withBean = runner.withUserConfiguration(Formats.class);
        ProblemResponder own = ProblemResponder.builder()
                .format(
                        ErrorFormat.of(String.class, (problem, request) -> problem.code()),
                        code -> code.getBytes(UTF_8))
                .build();

        withBean.withBean(
                        ProblemResponder.class, () -> ProblemResponder.builder().build())
                .run(context -> assertThat(answerOf(context)).isEqualTo(BODY.formatted("")));
        withBean.withBean(ProblemResponder.class, () -> own)
                .run(context -> assertThat(answerOf(context)).isEqualTo("MISSING"));
    }

    @Test
    void twoFormatsStopTheStart() {
        runner.withUserConfiguration(Formats.class)
                .withBean("second", ErrorFormat.class, new Formats()::errorFormat)
                .run(context -> assertThat(context)
                        .getFailure()
                        .rootCause()
                        .hasMessageContainingAll("one ErrorFormat", "errorFormat", "second"));
    }
}
