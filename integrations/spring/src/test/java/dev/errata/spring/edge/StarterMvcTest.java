package dev.errata.spring.edge;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class StarterMvcTest extends StarterServer {
    StarterMvcTest() {
        super(ServletEdge.class);
    }

    /** WebFlux does not validate what a controller returns. */
    @Test
    void aControllersViolatedReturnValueIsOurFault() {
        assertThat(app.get("/pets/result").problem().status()).isEqualTo(500);
        assertThat(app.log).hasSize(1);
    }
}
