package dev.errata.processor.catalogue;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import dev.errata.internal.openapi.CatalogueFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Holds the processor's reader and the integrations' to the same answers. The fixture's first error is as 0.1.0 wrote
 * one. The test is in the processor's package, since that reader is not public.
 */
class BothReadersTest {
    private static final Path FIXTURE = Path.of("src/test/resources/catalogues/shop.json");

    @TempDir
    Path folder;

    private Path fixtureWith(String pattern, String replacement) throws IOException {
        return Files.writeString(
                folder.resolve("shop.json"), Files.readString(FIXTURE).replaceAll(pattern, replacement));
    }

    @ParameterizedTest
    @CsvSource({"^, ''", "^, '\uFEFF'", "\\n, '\r\n'"})
    void bothReadTheFixtureHoweverItWasSaved(String pattern, String replacement) throws IOException {
        Path file = fixtureWith(pattern, replacement);
        List<String> expected = List.of(
                "shop shop.ShopErrors GONE Gone null NOT_FOUND 404 gone [] []",
                "shop shop.ShopErrors MOVED Déplacé shop.Shop.Déplacé NOT_FOUND 410 moved to \"{to}\" "
                        + "[to java.lang.String false, pin int true] [shop GONE, base ABSENT]");

        assertThat(readByProcessor(file)).isEqualTo(expected);
        assertThat(readByIntegrations(file)).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            "formatVersion": 1 | "formatVersion": 2 | formatVersion is 2
            "formatVersion": 1 | "version": 1       | "formatVersion"
            "class"            | "type"             | "class"
            "code": "MOVED"    | "code": null       | "code"
            410                | "410"              | "status"
            "sensitive": true  | "sensitive": 1     | "sensitive"
            "parents": \\[]    | "parents": {}      | "parents"
            \\z                | {}                 | ''
            (?s)"MOVED.*       | ''                 | ''
            (?s).+             | ''                 | object
            """)
    void bothRefuseADamagedOne(String pattern, String replacement, String reason) throws IOException {
        Path file = fixtureWith(pattern, replacement);

        assertThatIOException().isThrownBy(() -> readByProcessor(file)).withMessageContaining(reason);
        assertThatIOException().isThrownBy(() -> readByIntegrations(file)).withMessageContaining(reason);
    }

    private static List<String> readByProcessor(Path file) throws IOException {
        Catalogue catalogue = CatalogueReader.read(file);
        return catalogue.errors().stream()
                .map(error -> line(
                        catalogue.domain(),
                        catalogue.className(),
                        error.code(),
                        error.name(),
                        error.interfaceName(),
                        error.kind(),
                        error.status(),
                        error.template(),
                        error.fields().stream()
                                .map(field -> line(field.name(), field.type(), field.sensitive()))
                                .toList(),
                        error.parents().stream()
                                .map(parent -> line(parent.domain(), parent.code()))
                                .toList()))
                .toList();
    }

    private static List<String> readByIntegrations(Path file) throws IOException {
        return CatalogueFile.read(file.toUri().toURL()).stream()
                .map(error -> line(
                        error.id().domain(),
                        error.domainClass(),
                        error.id().code(),
                        error.name(),
                        error.interfaceName(),
                        error.kind(),
                        error.status(),
                        error.template(),
                        error.fields().stream()
                                .map(field -> line(field.name(), field.type(), field.sensitive()))
                                .toList(),
                        error.parents().stream()
                                .map(parent -> line(parent.domain(), parent.code()))
                                .toList()))
                .toList();
    }

    private static String line(Object... parts) {
        return Stream.of(parts).map(String::valueOf).collect(Collectors.joining(" "));
    }
}
