package dev.errata.spring.edge;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Without the starter, only wrong results differ from Spring's own behaviour. */
abstract class PlainServer extends AnyServer {
    PlainServer(Class<?> stack) {
        super(new App("", stack));
    }

    @ParameterizedTest
    @CsvSource({"/throw/plain,500", "/absent,404", "/csv,400", "/throw/gone,410"})
    void otherFailuresKeepBootsFormat(String path, int status) {
        App.Reply reply = app.get(path);

        assertThat(reply.status()).isEqualTo(status);
        assertThat(reply.body()).contains("timestamp");
    }

    @Test
    void anOkAndAnErrorUnderAChosenStatusAreWrittenAsTheyAre() {
        assertThat(app.get("/return/ok").body()).contains("\"value\":{\"id\":7}");
        assertThat(app.get("/return/chosen").status()).isEqualTo(422);
        assertThat(app.get("/return/chosen").body()).startsWith("{\"id\":7");
    }
}
