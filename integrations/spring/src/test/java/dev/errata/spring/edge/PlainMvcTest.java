package dev.errata.spring.edge;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class PlainMvcTest extends PlainServer {
    PlainMvcTest() {
        super(ServletEdge.class);
    }

    @Test
    void aCarrierThatAHandlerThrowsIsItsProblem() {
        assertThat(app.get("/throw/handler-throws").problem().code()).isEqualTo("STORE_DOWN");
        assertThat(app.log).hasSize(1);
    }
}
