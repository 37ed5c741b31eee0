package dev.errata.processor;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.annotation.JsonIgnore;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SeparateCompilationTest {
    @TempDir
    Path temp;

    private Path[] writeDomain(Workspace work) throws IOException {
        return new Path[] {
            work.write("shop.Gone", "/** Doc. */ @Sentinel(kind = NOT_FOUND) public interface Gone {}"),
            work.write("shop.Bad", """
                    @ErrorType(message = "{z} {a} {m}", fields = @Field(name = "z", type = int.class))
                    interface Bad extends Gone { @Sensitive String m(); List<Long> a(); }
                    """),
            work.write("shop.Outer", "class Outer { @Sentinel interface Nested {} }"),
            work.writeRaw("shop/package-info.java", "@dev.errata.annotations.ErrorDomain(name = \"s\") package shop;")
        };
    }

    @ParameterizedTest(name = "with {0} deleted")
    @ValueSource(strings = {"nothing", "shop/ShopErrors.*", "shop/ShopErrors.*|META-INF/.*"})
    void compilingAnyOneFileGivesTheSameBytesAsCompilingAll(String deleted) throws IOException {
        Workspace work = new Workspace(temp);
        Path[] files = writeDomain(work);
        assertThat(work.compile(files)).isEmpty();
        Map<String, String> clean = work.generated();
        for (Path file : files) {
            work.deleteOutput(deleted);
            assertThat(work.compile(file)).isEmpty();
            assertThat(work.generated()).as(file.toString()).isEqualTo(clean);
        }
    }

    @Test
    void aDeletedErrorLeavesTheDomain() throws IOException {
        Workspace work = new Workspace(temp);
        Path[] files = writeDomain(work);
        work.compile(files);
        work.deleteOutput("shop/Outer.*");
        assertThat(work.compile(files[0])).isEmpty();
        assertThat(work.generated().get("shop/ShopErrors.java"))
                .contains("isBad")
                .doesNotContain("Nested");
    }

    @Test
    void aParentFromAnotherCompileGivesItsKindAndException() throws IOException {
        Workspace library = new Workspace(temp.resolve("library"));
        library.compile(writeDomain(library));
        Workspace app = new Workspace(temp.resolve("app"), library.out);
        assertThat(app.compile(app.write("app.Lost", "@Sentinel interface Lost extends shop.Gone {}")))
                .isEmpty();
        assertThat(app.generated().get("app/AppErrors.java"))
                .contains(".status(\"'NOT_FOUND\", 404)", "LostException extends ShopErrors.GoneException");
    }

    @Test
    void aParentCompiledWithoutTheProcessorIsNamed() throws IOException {
        Workspace library = new Workspace(temp.resolve("library"));
        library.compile(writeDomain(library));
        library.deleteOutput("shop/ShopErrors.*");
        Workspace app = new Workspace(temp.resolve("app"), library.out);
        assertThat(app.compile(app.write("app.Lost", "@Sentinel interface Lost extends shop.Gone {}")))
                .containsExactly("[errata:bad-parent] shop.ShopErrors.GoneError does not exist: "
                        + "compile shop.Gone with the processor");
    }

    @Test
    void aPackageThatWasBuiltElsewhereNeedsADomainOnAType() throws IOException {
        Workspace main = new Workspace(temp.resolve("main"));
        main.compile(writeDomain(main));
        main.deleteOutput(".*\\.java");
        Workspace test = new Workspace(temp.resolve("test"), main.out);
        assertThat(test.compile(test.write("shop.Fake", "@Sentinel interface Fake {}")))
                .containsExactly("[errata:bad-domain] shop.ShopErrors was already built elsewhere, such as in the main "
                        + "sources or a jar: use @ErrorDomain on a type that encloses these errors");
        assertThat(test.compile(
                        test.write("shop.Fake", "@ErrorDomain class Fake { @Sentinel interface A extends Gone {} }")))
                .isEmpty();
        assertThat(test.generated()).containsKey("shop/FakeErrors.java").doesNotContainKey("shop/ShopErrors.java");
    }

    @Test
    void waitingForATypeLeavesNoFileBehind() throws IOException {
        Workspace work = new Workspace(temp);
        assertThat(work.compile(
                        work.write("a.Bad", "@ErrorType interface Bad { b.BErrors.GoneError inner(); }"),
                        work.write("b.Gone", "@ErrorType interface Gone {}")))
                .isEmpty();
        assertThat(work.generated().keySet())
                .filteredOn(path -> path.endsWith(".java"))
                .containsExactly("a/AErrors.java", "b/BErrors.java");
    }

    @ParameterizedTest(name = "reads them: {0}")
    @ValueSource(booleans = {true, false})
    void optionalAnnotationsAppearOnlyWhereTheModuleReadsThem(boolean reads) throws IOException {
        Workspace work =
                new Workspace(temp, Workspace.locationOf(Nullable.class), Workspace.locationOf(JsonIgnore.class));
        String optional = "requires static transitive org.jspecify; requires com.fasterxml.jackson.annotation;";
        Path module = work.writeRaw(
                "module-info.java",
                "module shop { requires dev.errata.annotations; exports shop; " + (reads ? optional : "") + " }");
        Path error = work.write("shop.Bad", "@ErrorType interface Bad { @Sensitive String pin(); }");
        List<String> options = List.of(
                "-Xlint:all", "-p", work.path(), "--add-modules", "org.jspecify,com.fasterxml.jackson.annotation");
        assertThat(work.compile(options, module, error)).isEmpty();
        String source = work.generated().get("shop/ShopErrors.java");
        assertThat(source.contains("@Nullable")).isEqualTo(reads);
        assertThat(source.contains("@JsonIgnore")).isEqualTo(reads);
    }

    @Test
    void severalModulesInOneCompileEachGetTheirOwnFiles() throws IOException {
        Workspace work = new Workspace(temp);
        String sentinel = "@dev.errata.annotations.Sentinel public interface ";
        Path[] files = {
            work.writeRaw("shop/module-info.java", "module shop { requires dev.errata.annotations; exports shop; }"),
            work.writeRaw("shop/shop/Gone.java", "package shop; " + sentinel + "Gone {}"),
            work.writeRaw("bank/module-info.java", "module bank { requires dev.errata.annotations; requires shop; }"),
            work.writeRaw("bank/bank/Lost.java", "package bank; " + sentinel + "Lost extends shop.Gone {}")
        };
        assertThat(work.compile(List.of("-p", work.path(), "--module-source-path", work.sources.toString()), files))
                .isEmpty();
        assertThat(work.generated()).containsKeys("shop/META-INF/errata/shop.json", "bank/META-INF/errata/bank.json");
    }
}
