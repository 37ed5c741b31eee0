package dev.errata.processor;

import static dev.errata.processor.Sources.compileCleanly;
import static dev.errata.processor.Sources.file;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Records that are awkward to generate code for. {@code StructureTest} has what the generated code does. */
class ErrorDataTest {
    private static final String LIBRARY = """
            public class Lib {
              @ErrorData public record Part(String name, @Sensitive String pin) { public String pin() { return pin; } }
              @ErrorData public record Place(String city) {}
              public record Login(String user, @Sensitive String password) { public String password() { return password; } }
            }""";

    @Test
    void aRecordFromAnotherJarIsReadAsItsSourceIs(@TempDir Path temp) throws IOException {
        String user =
                "@ErrorType interface Rejected { lib.Lib.Part part(); List<lib.Lib.Place> places(); lib.Lib.Login login(); }";
        Workspace library = new Workspace(temp.resolve("library"));
        assertThat(library.compile(library.write("lib.Lib", LIBRARY))).isEmpty();
        Workspace apart = new Workspace(temp.resolve("apart"), library.out);
        Workspace together = new Workspace(temp.resolve("together"));
        assertThat(apart.compile(apart.write("shop.Rejected", user)))
                .hasSize(1)
                .isEqualTo(together.compile(together.write("shop.Rejected", user), together.write("lib.Lib", LIBRARY)));
        assertThat(apart.generated()).isEqualTo(together.generated());
        assertThat(apart.generated().get("shop/ShopErrors.java"))
                .contains(".sensitiveComponent(\"'pin\")", ".sensitiveField(\"'login\"", "new Lib.Place(");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "@ErrorData record D() {} @ErrorType interface E { D data(); D values(); }",
                "@ErrorData record D(int data, byte[] values, String... rest) {} @ErrorType interface E { D d(); }",
                "@ErrorData record D<T extends Comparable<T>>(T low, List<T> all, T[] more) {} @ErrorType interface E { D<?> a(); D<String> b(); }",
                "@ErrorData record D<T>(T value, D<List<T>> next, D<Set<T>> other) {} @ErrorType interface E { D<Long> d(); }",
                "@ErrorData record D<T>(T value) {} @ErrorType(fields = @Field(name = \"d\", type = D.class)) interface E {}",
                "abstract class Loop implements List<Loop> {} @ErrorType interface E { Loop loop(); }",
                "@ErrorData record D(ShopErrors.EError inner) {} @ErrorType interface E { Optional<? extends D> d(); }",
                "@ErrorData record D(List<? super Long> in) {} @ErrorType interface E { int D = 1, shop = 2; record Object() {} D d(); }"
            })
    void generatesWhatCompiles(String source) {
        assertThat(compileCleanly(file("shop.Test", source)).generatedSourceFile("shop.ShopErrors"))
                .isPresent();
    }
}
