package dev.errata.processor;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.lang.module.ModuleFinder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** How a generated adopter is made known to the service loader, on the class path and in a named module. */
class AdopterServiceTest {
    private static final String SERVICES = "META-INF/services/dev.errata.spi.Adopter";
    private static final String PROVIDES = "provides dev.errata.spi.Adopter with ";
    private static final String GONE = """
            @ErrorType(adopts = Gone.Lost.class) public interface Gone {
                int id();
                class Lost extends Exception { int id = 5; }
                static Object run() { return Errors.as(new Lost(), Gone.class).map(Gone::id).orElse(0); }
            }
            """;

    @TempDir
    Path temp;

    private Workspace work;
    private Path shop;
    private Path bank;

    @BeforeEach
    void writeTwoDomains() throws IOException {
        work = new Workspace(temp);
        shop = work.write("shop.Gone", GONE);
        bank = work.write("bank.Gone", GONE);
    }

    @Test
    void aPartialCompileWritesWhatACleanOneDoes() throws IOException {
        Path other = work.write("shop.Other", "@Sentinel interface Other {}");
        assertThat(work.compile(shop, other, bank)).isEmpty();
        Map<String, String> clean = work.generated();
        assertThat(clean).containsEntry(SERVICES, "bank.BankErrorsAdopter\nshop.ShopErrorsAdopter\n");

        for (Path changed : List.of(other, bank, shop)) {
            assertThat(work.compile(changed)).isEmpty();
            assertThat(work.generated()).isEqualTo(clean);
        }
    }

    @Test
    void aDomainThatNoLongerAdoptsLosesItsEntry() throws IOException {
        work.compile(shop, bank);

        assertThat(work.compile(work.write("shop.Gone", "@Sentinel interface Gone {}")))
                .isEmpty();
        assertThat(work.generated()).containsEntry(SERVICES, "bank.BankErrorsAdopter\n");
        assertThat(work.compile(work.write("bank.Gone", "@Sentinel interface Gone {}")))
                .isEmpty();
        assertThat(work.generated()).doesNotContainKey(SERVICES);
    }

    @Test
    void aDomainThatWasDeletedLosesItsEntry() throws IOException {
        work.compile(shop, bank);
        work.deleteOutput("bank/.*");

        assertThat(work.compile(shop)).isEmpty();
        assertThat(work.generated()).containsEntry(SERVICES, "shop.ShopErrorsAdopter\n");
    }

    @Test
    void theAdoptersNameIsNeededOnlyByADomainThatAdopts() throws IOException {
        Path taken = work.write("shop.ShopErrorsAdopter", "class ShopErrorsAdopter {}");

        assertThat(work.compile(shop, taken)).singleElement().asString().contains("shop.ShopErrorsAdopter is taken");
        assertThat(work.compile(work.write("shop.Gone", "@Sentinel interface Gone {}"), taken))
                .isEmpty();
    }

    @Test
    void aModuleIsGivenTheLineThatItLacks() throws Exception {
        String both = PROVIDES + "bank.BankErrorsAdopter, shop.ShopErrorsAdopter;";
        String where = " the module-info.java of app: otherwise nothing is adopted on the module path";

        assertThat(compileModule("requires static dev.errata.annotations;"))
                .containsExactly("[errata:bad-adopts] add \"requires dev.errata;\" and \"" + both + "\" to" + where);
        assertThat(compileModule("requires dev.errata.annotations; " + PROVIDES + "shop.ShopErrorsAdopter;"))
                .containsExactly("[errata:bad-adopts] write \"" + both + "\" in place of the shorter line in" + where);
        assertThat(compileModule("requires static dev.errata.annotations; requires dev.errata; exports shop; " + both))
                .isEmpty();

        ModuleFinder finder = ModuleFinder.of(work.out, Workspace.locationOf(dev.errata.Err.class));
        ModuleLayer boot = ModuleLayer.boot();
        ClassLoader loader = boot.defineModulesWithOneLoader(
                        boot.configuration().resolve(finder, ModuleFinder.of(), Set.of("app")),
                        ClassLoader.getPlatformClassLoader())
                .findLoader("app");
        assertThat(loader.loadClass("shop.Gone").getMethod("run").invoke(null)).isEqualTo(5);
    }

    @Test
    void aModuleIsToldToRequireTheModuleOfATestedEnum() throws IOException {
        Path[] files = {
            work.writeRaw("lib/module-info.java", "module lib { requires java.sql; exports lib; }"),
            work.writeRaw(
                    "lib/lib/Bad.java",
                    "package lib; public class Bad extends Exception { public java.sql.JDBCType type; }"),
            work.writeRaw("app/module-info.java", "module app { requires dev.errata.annotations; requires lib; }"),
            work.writeRaw("app/app/A.java", """
                    package app;
                    @dev.errata.annotations.Sentinel(adopts = lib.Bad.class, when = "type=BLOB") interface A {}
                    """)
        };
        List<String> options = List.of("-p", work.path(), "--module-source-path", work.sources.toString());

        assertThat(work.compile(options, files))
                .containsExactly(
                        "[errata:bad-adopts] add \"requires java.sql;\" to module-info.java: Bad.type is java.sql.JDBCType");
        Files.writeString(
                files[2],
                "module app { requires dev.errata.annotations; requires lib; requires java.sql; " + PROVIDES
                        + "app.AppErrorsAdopter; }");
        assertThat(work.compile(options, files)).isEmpty();
        assertThat(work.generated()).containsEntry("app/" + SERVICES, "app.AppErrorsAdopter\n");
    }

    private List<String> compileModule(String directives) throws IOException {
        work.deleteOutput(".*");
        Path module = work.writeRaw("module-info.java", "module app { " + directives + " }");
        return work.compile(List.of("-p", work.path()), module, shop, bank);
    }
}
