package dev.errata.spring.edge;

import static org.assertj.core.api.Assertions.assertThat;

import ch.qos.logback.classic.spi.ILoggingEvent;
import dev.errata.Err;
import dev.errata.ErrException;
import jakarta.servlet.Filter;
import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.ServletRequest;
import jakarta.servlet.ServletResponse;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.sql.SQLException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.springframework.beans.factory.annotation.Qualifier;
import org.springframework.core.annotation.Order;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.ExceptionHandler;
import org.springframework.web.bind.annotation.RestControllerAdvice;
import org.springframework.web.servlet.HandlerExceptionResolver;

@Timeout(120)
class CatchAllTest {
    /** What many applications have: a handler for everything, and one for a cause. */
    @RestControllerAdvice
    @Order(0)
    static class CatchAll {
        @ExceptionHandler({Exception.class, SQLException.class})
        ResponseEntity<String> any() {
            return ResponseEntity.status(502).body("any");
        }
    }

    @RestControllerAdvice
    static class Remedied extends CatchAll {
        @ExceptionHandler
        Err declared(ErrException e) {
            return e.err();
        }
    }

    /** Many applications hand a filter's exceptions to their handlers in this way. */
    record Delegating(@Qualifier("handlerExceptionResolver") HandlerExceptionResolver resolvers) implements Filter {
        @Override
        public void doFilter(ServletRequest request, ServletResponse response, FilterChain chain)
                throws IOException, ServletException {
            if (request instanceof HttpServletRequest http
                    && http.getRequestURI().equals("/delegated")) {
                resolvers.resolveException(http, (HttpServletResponse) response, null, Edge.exceptionNamed("missing"));
            } else {
                chain.doFilter(request, response);
            }
        }
    }

    @Test
    void onMvcADeclaredErrorGoesOnlyToAHandlerThatIsMeantForIt() {
        try (App app = new App(App.STARTER, ServletEdge.class, CatchAll.class, Delegating.class)) {
            assertThat(app.get("/delegated").problem().code()).isEqualTo("MISSING");
            assertThat(app.get("/throw/missing").problem().code()).isEqualTo("MISSING");
            assertThat(app.get("/throw/wrapped").problem().code()).isEqualTo("MISSING");
            assertThat(app.get("/throw/handled").body()).isEqualTo("own ABORTED");
            assertThat(app.get("/throw/plain").body()).isEqualTo("any");
        }
    }

    @Test
    void withoutTheStarterItTakesCarriersToo() {
        try (App app = new App("--errata.web.challenge=Basic", ServletEdge.class, CatchAll.class)) {
            assertThat(app.get("/throw/missing").body()).isEqualTo("any");
            assertThat(app.get("/orders?filter=stranger").header("WWW-Authenticate"))
                    .isEqualTo("Basic");
        }
    }

    @Test
    void onWebFluxAWarningNamesARemedyThatWorks() {
        try (App app = new App(App.STARTER, ReactiveEdge.class, Remedied.class)) {
            assertThat(app.log)
                    .map(ILoggingEvent::getFormattedMessage)
                    .anySatisfy(text -> assertThat(text)
                            .contains(
                                    "Edge$Handlers",
                                    "@ExceptionHandler Err declared(ErrException e) { return e.err(); }"))
                    .noneMatch(text -> text.contains("Remedied can take a declared error"));
            assertThat(app.get("/throw/missing").problem().code()).isEqualTo("MISSING");
            assertThat(app.get("/throw/plain").body()).isEqualTo("any");
        }
    }
}
