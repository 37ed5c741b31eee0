package bookshop;

import static org.assertj.core.api.Assertions.assertThat;

import bookshop.shop.ShopErrors.NoSuchBookError;
import dev.errata.Err;
import dev.errata.Problem;
import dev.errata.jackson.ErrataModule;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.springframework.boot.test.autoconfigure.json.AutoConfigureJson;
import org.springframework.boot.test.context.runner.ApplicationContextRunner;
import org.springframework.context.annotation.Bean;
import tools.jackson.databind.json.JsonMapper;

/** What adding {@code errata-jackson} does on Boot 4. */
class StoredFailuresTest {
    @AutoConfigureJson
    static class Slice {}

    static class OwnDomains {
        @Bean
        ErrataModule errataModule() {
            return new ErrataModule(Set.of("bookshop"));
        }
    }

    private final ApplicationContextRunner slice = new ApplicationContextRunner().withUserConfiguration(Slice.class);

    @Test
    void theStarterRegistersTheModuleWhereBootDoesNotLookForAny() {
        slice.withPropertyValues("spring.jackson.find-and-add-modules=false")
                .run(context -> assertThat(statusAfterStoring(context.getBean(JsonMapper.class)))
                        .isEqualTo(500));
    }

    @Test
    void aModuleWithTheApplicationsDomainsWinsOverTheOneThatBootFinds() {
        slice.withUserConfiguration(OwnDomains.class)
                .run(context -> assertThat(statusAfterStoring(context.getBean(JsonMapper.class)))
                        .isEqualTo(404));
    }

    private static int statusAfterStoring(JsonMapper mapper) {
        String stored = mapper.writeValueAsString(new NoSuchBookError("999"));
        return Problem.of(mapper.readValue(stored, Err.class)).status();
    }
}
