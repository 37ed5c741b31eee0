package dev.errata.internal.quarkus.deployment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.errata.Result;
import io.quarkus.resteasy.reactive.jackson.EnableSecureSerialization;
import io.quarkus.resteasy.reactive.jackson.SecureField;
import io.quarkus.resteasy.reactive.server.deployment.ResteasyReactiveResourceMethodEntriesBuildItem.Entry;
import io.smallrye.mutiny.Uni;
import java.io.IOException;
import java.util.List;
import org.jboss.jandex.ClassInfo;
import org.jboss.jandex.Index;
import org.jboss.jandex.MethodInfo;
import org.jboss.resteasy.reactive.RestResponse;
import org.jboss.resteasy.reactive.common.model.ResourceMethod;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ResultMethodsTest {
    interface Resource {
        Result<String> plain();

        Uni<RestResponse<Result<? extends Number>>> nested();

        Result<?> unknown();

        List<Result<String>> inList();

        Uni<String> without();

        @EnableSecureSerialization
        Result<Member> secured();
    }

    record Member(@SecureField(rolesAllowed = "admin") String address) {}

    @ParameterizedTest
    @CsvSource({
        "plain, String",
        "nested, Uni<RestResponse<Number>>",
        "unknown, Object",
        "inList, List<Result<String>>",
        "without, Uni<String>"
    })
    void quarkusIsToldTheTypeThatIsWritten(String method, String written) throws IOException {
        assertThat(scan(method, Index.of(Resource.class))).isEqualTo(written);
    }

    @Test
    void aResultThatCouldLeakASecureFieldStopsTheBuild() throws IOException {
        Index index = Index.of(Resource.class, Member.class);

        assertThatThrownBy(() -> scan("plain", index))
                .hasMessageContainingAll("@EnableSecureSerialization", "Resource#plain");
        assertThat(scan("secured", index)).isEqualTo("ResultMethodsTest$Member");
        assertThat(scan("without", index)).isEqualTo("Uni<String>");
    }

    /** Returns the signature that Quarkus is left with, less its packages. */
    private static String scan(String name, Index index) {
        ClassInfo resource = index.getClassByName(Resource.class);
        MethodInfo method = resource.firstMethod(name);
        ResourceMethod endpoint =
                new ResourceMethod().setReturnType(method.genericSignature().substring("()".length()));
        new ResultMethods(index).correct(new Entry(null, method, resource, endpoint));
        return endpoint.getReturnType().replaceAll("L(\\w+/)+|;", "");
    }
}
