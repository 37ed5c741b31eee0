package dev.errata.processor;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LayersTest {
    private static final JavaClasses PROCESSOR = new ClassFileImporter()
            .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
            .importPackages("dev.errata.processor");

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            model      | read diagnostic check catalogue write lint
            read       | diagnostic check catalogue write lint
            diagnostic | check catalogue write lint
            check      | read catalogue write lint
            catalogue  | read check write lint
            write      | read diagnostic check lint
            source     | read diagnostic check catalogue write fails lint
            library    | read diagnostic check catalogue write fails lint
            fails      | diagnostic check catalogue write lint
            lint       | check catalogue write
            """)
    void dataMovesOneWay(String user, String forbidden) {
        forbid(
                user,
                Stream.of(forbidden.split(" ", -1))
                        .map(name -> "dev.errata.processor." + name + "..")
                        .toArray(String[]::new));
    }

    @Test
    void checksReadNoFiles() {
        forbid("check", "java.io..", "java.nio..", "javax.tools..");
    }

    private static void forbid(String user, String... packages) {
        noClasses()
                .that()
                .resideInAPackage("dev.errata.processor." + user + "..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(packages)
                .check(PROCESSOR);
    }
}
