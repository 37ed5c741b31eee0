package dev.errata.spring.edge;

import static org.assertj.core.api.Assertions.assertThat;

import jakarta.servlet.Filter;
import jakarta.servlet.http.HttpServletResponse;
import org.junit.jupiter.api.Test;
import org.springframework.boot.web.servlet.FilterRegistrationBean;
import org.springframework.context.annotation.Bean;

class FormatMvcTest extends FormatServer {
    FormatMvcTest() {
        super(ServletEdge.class, HouseFormat.class, Outermost.class);
    }

    /** What this filter refuses reaches Errata only as the container's error dispatch. */
    static class Outermost {
        @Bean
        FilterRegistrationBean<Filter> outermost() {
            FilterRegistrationBean<Filter> filter = new FilterRegistrationBean<>(
                    (request, response, chain) -> ((HttpServletResponse) response).sendError(403));
            filter.addUrlPatterns("/closed");
            filter.setOrder(Integer.MIN_VALUE);
            return filter;
        }
    }

    @Test
    void anErrorDispatchShowsTheClientsRequest() {
        assertThat(app.post("/closed", "{}").body()).contains("\"http_status\":403", "\"POST /closed\"");
    }

    @Test
    void aHandlersEntityHasTheFormatAndTheRequest() {
        assertThat(app.get("/throw/handler-asks").body()).contains("\"GET /throw/handler-asks\"");
    }
}
