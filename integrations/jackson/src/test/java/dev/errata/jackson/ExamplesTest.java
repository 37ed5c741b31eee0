package dev.errata.jackson;

import static dev.errata.jackson.ShopErrors.ERR_NOT_FOUND;
import static dev.errata.jackson.ShopErrors.isNotFound;
import static org.assertj.core.api.Assertions.assertThat;

import dev.errata.Err;
import dev.errata.Problem;
import dev.errata.Result;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import tools.jackson.core.type.TypeReference;
import tools.jackson.databind.json.JsonMapper;

/** Runs the examples of {@code docs/integrations/jackson.md}. */
class ExamplesTest {
    @Test
    void aBatchIsWrittenAndRead() {
        JsonMapper mapper = JsonMapper.builder().findAndAddModules().build();

        String json = mapper.writeValueAsString(List.of(Result.ok(7), Result.failure(ERR_NOT_FOUND)));
        List<Result<Long>> rows = mapper.readValue(json, new TypeReference<>() {});

        assertThat(rows.get(0)).isEqualTo(Result.ok(7L));
        assertThat(isNotFound(rows.get(1).err())).isTrue();
    }

    @Test
    void aStoredFailureIsOursAgain() {
        JsonMapper mapper =
                JsonMapper.builder().addModule(new ErrataModule(Set.of("shop"))).build();
        Map<String, Object> storedBody = Problem.of(ERR_NOT_FOUND).toMap();
        Err again = Problem.fromMap(storedBody).toErr(Set.of("shop"));

        assertThat(Problem.of(again).status()).isEqualTo(404);
        assertThat(Problem.of(mapper.convertValue(storedBody, Err.class)).status())
                .isEqualTo(404);
    }
}
