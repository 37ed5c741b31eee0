package dev.errata.processor;

import static org.assertj.core.api.Assertions.assertThat;

import dev.errata.processor.library.TypeRole;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.springframework.util.ClassUtils;

class TypeRoleTest {
    /** Whole packages, and the libraries that are not among the test dependencies. */
    private static final String UNTESTED =
            ".*\\*|(jakarta|javax|com.rabbitmq|org.apache|org.jboss|org.eclipse|feign|org.springframework.cloud)\\..*";

    @Test
    void eachEntryNamesATypeOfTheRealLibrary() {
        assertThat(Stream.of(TypeRole.values()).flatMap(role -> role.types().stream()))
                .filteredOn(name -> !name.matches(UNTESTED))
                .isNotEmpty()
                .allMatch(name -> ClassUtils.isPresent(name, null));
    }
}
