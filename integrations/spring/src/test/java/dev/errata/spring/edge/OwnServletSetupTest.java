package dev.errata.spring.edge;

import static org.assertj.core.api.Assertions.assertThat;

import dev.errata.Problem;
import dev.errata.http.ProblemResponder;
import jakarta.servlet.Filter;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletResponse;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.slf4j.MDC;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.web.context.request.RequestContextHolder;
import org.springframework.web.context.request.ServletRequestAttributes;
import org.springframework.web.servlet.config.annotation.WebMvcConfigurationSupport;

/** An application with its own MVC configuration, filters, log context and responder. */
@Timeout(120)
class OwnServletSetupTest {
    private static App app;

    @Configuration(proxyBeanMethods = false)
    static class Own extends WebMvcConfigurationSupport {
        @Bean
        ProblemResponder responder() {
            return ProblemResponder.builder()
                    .customizer((problem, headers) -> problem.withExtension("order", MDC.get("order")))
                    .customizer((problem, headers) -> problem.withExtension("path", currentPath()))
                    .build();
        }

        @Bean
        Filter correlation() {
            return (request, response, chain) -> {
                MDC.put("order", "7");
                try {
                    chain.doFilter(request, response);
                } catch (ServletException e) {
                    if (request.getParameter("caught") == null) {
                        throw e;
                    }
                    ((HttpServletResponse) response).setStatus(423);
                } finally {
                    MDC.remove("order");
                }
            };
        }

        private static String currentPath() {
            return ((ServletRequestAttributes) RequestContextHolder.currentRequestAttributes())
                    .getRequest()
                    .getRequestURI();
        }
    }

    @BeforeAll
    static void start() {
        app = new App(App.STARTER, ServletEdge.class, Own.class);
    }

    @AfterAll
    static void stop() {
        app.close();
    }

    @Test
    void aFilterStillGetsTheExceptionThatItCatches() {
        assertThat(app.get("/throw/plain?caught").status()).isEqualTo(423);
        assertThat(app.log).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"/throw/plain,500", "/throw/down-401,503", "/return/failure,404", "/csv,400"})
    void theOwnResponderAnswersInTheContextOfTheRequest(String path, int status) {
        Problem problem = app.get(path).problem();

        assertThat(problem.status()).isEqualTo(status);
        assertThat(problem.extensions()).containsEntry("order", "7").containsEntry("path", path);
    }
}
