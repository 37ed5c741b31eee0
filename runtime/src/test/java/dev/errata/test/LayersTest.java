package dev.errata.test;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.equivalentTo;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import dev.errata.Kind;
import dev.errata.internal.Release;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class LayersTest {
    private static final List<String> LAYERS = Stream.of(
                    "grammar", "safe", "model", "adopt", "link", "search", "value", "text", "wire", "group")
            .map(name -> "dev.errata.internal." + name)
            .toList();

    private final JavaClasses runtime = new ClassFileImporter()
            .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
            .importPackages("dev.errata");

    @Test
    void eachInternalPackageUsesOnlyThoseBeforeIt() {
        classes()
                .that()
                .resideInAPackage("dev.errata.internal.*")
                .should()
                .resideInAnyPackage(LAYERS.toArray(String[]::new))
                .check(runtime);
        for (int i = 0; i < LAYERS.size() - 1; i++) {
            noClasses()
                    .that()
                    .resideInAPackage(LAYERS.get(i))
                    .should()
                    .dependOnClassesThat()
                    .resideInAnyPackage(LAYERS.subList(i + 1, LAYERS.size()).toArray(String[]::new))
                    .check(runtime);
        }
    }

    @Test
    void theGrammarStandsAloneSinceTheProcessorCopiesIt() {
        classes()
                .that()
                .resideInAPackage(LAYERS.get(0))
                .should()
                .onlyDependOnClassesThat(resideInAnyPackage(LAYERS.get(0), "java..", "org.jspecify..", "")
                        .or(equivalentTo(Kind.class)))
                .check(runtime);
    }

    @Test
    void theRuntimeStatesTheProjectsVersion() {
        assertThat(Release.VERSION).isEqualTo(System.getProperty("version"));
    }
}
