package dev.errata.starter;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.ObjectMapper;
import dev.errata.Err;
import dev.errata.Problem;
import dev.errata.Result;
import dev.errata.jackson2.ErrataModule;
import java.io.IOException;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.springframework.boot.autoconfigure.EnableAutoConfiguration;
import org.springframework.boot.test.autoconfigure.json.AutoConfigureJson;
import org.springframework.boot.test.context.FilteredClassLoader;
import org.springframework.boot.test.context.runner.ApplicationContextRunner;

/** Boot 3.5 with Jackson 2. The sample service's tests do the same on Boot 4 with Jackson 3. */
class JacksonModulesTest {
    private static final String STORED =
            "{\"status\":404,\"kind\":\"NOT_FOUND\",\"domain\":\"shop\",\"code\":\"GONE\"}";

    @EnableAutoConfiguration
    static class Application {}

    @AutoConfigureJson
    static class Slice {}

    private final ApplicationContextRunner slice = new ApplicationContextRunner().withUserConfiguration(Slice.class);

    @Test
    void bootsMapperGetsTheModule() {
        new ApplicationContextRunner()
                .withUserConfiguration(Application.class)
                .run(context -> assertThat(statusOfStored(context.getBean(ObjectMapper.class)))
                        .isEqualTo(500));
    }

    @Test
    void aTestSliceGetsItToo() {
        slice.run(context -> assertThat(context.getBean(ObjectMapper.class).writeValueAsString(Result.ok(7)))
                .isEqualTo("{\"value\":7}"));
    }

    @Test
    void aBeanOfTheApplicationsReplacesIt() {
        slice.withBean(ErrataModule.class, () -> new ErrataModule(Set.of("shop")))
                .run(context -> assertThat(statusOfStored(context.getBean(ObjectMapper.class)))
                        .isEqualTo(404));
    }

    @Test
    void withoutTheArtifactNothingChanges() {
        slice.withClassLoader(new FilteredClassLoader("dev.errata.jackson"))
                .run(context -> assertThat(context.getBean(ObjectMapper.class).getRegisteredModuleIds())
                        .isNotEmpty()
                        .doesNotContain("errata"));
    }

    private static int statusOfStored(ObjectMapper mapper) throws IOException {
        return Problem.of(mapper.readValue(STORED, Err.class)).status();
    }
}
