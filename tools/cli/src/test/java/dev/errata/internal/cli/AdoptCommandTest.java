package dev.errata.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AdoptCommandTest {
    @Test
    void printsTheSourceAndNothingElse() {
        Run run = Run.of("adopt", "target/test-classes/depot");

        assertThat(run.status()).isZero();
        assertThat(run.err()).isEmpty();
        assertThat(run.out())
                .startsWith("// Save this as depot/Adopted.java.\n")
                .contains(
                        "kind = Kind.NOT_FOUND, adopts = Parcels.Lost.class",
                        "// Parcels.Jammed is not adopted: nothing handles it")
                .endsWith("}\n");
    }

    @Test
    void printsNoSourceIfThereIsNoEndpoint(@TempDir Path empty) {
        Run run = Run.of("adopt", empty.toString());

        assertThat(run.status()).isEqualTo(2);
        assertThat(run.out()).isEmpty();
        assertThat(run.err()).contains("no endpoint");
    }
}
