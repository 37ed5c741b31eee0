package dev.errata.spring.edge;

import static org.assertj.core.api.Assertions.assertThat;

import dev.errata.spring.ProblemEntities;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.springframework.http.ResponseEntity;
import org.springframework.http.server.reactive.ServerHttpRequest;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RestController;

class FormatFluxTest extends FormatServer {
    FormatFluxTest() {
        super(ReactiveEdge.class, HouseFormat.class, Asking.class);
    }

    @RestController
    record Asking(ProblemEntities problems) {
        @GetMapping("/asking")
        ResponseEntity<byte[]> ask(ServerHttpRequest request, Locale locale) {
            return problems.of(Edge.ERR_MISSING, request, locale);
        }
    }

    @Test
    void aHandlersEntityHasTheFormatAndTheRequestThatItGave() {
        assertThat(app.get("/asking").body()).contains("\"http_status\":404", "\"GET /asking\"");
        assertThat(app.get("/throw/handler-asks").body()).contains("\"http_status\":500", "\"call\":\" \"");
    }
}
