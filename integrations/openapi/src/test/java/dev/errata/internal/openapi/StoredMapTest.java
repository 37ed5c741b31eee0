package dev.errata.internal.openapi;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import dev.errata.internal.openapi.StoredMap.Endpoint;
import dev.errata.internal.openapi.StoredMap.Failure;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StoredMapTest {
    private static final Failure DECLARED = new Failure(404, "shop.AccountNotFoundException", "shop", "NO_ACCOUNT");
    private static final Failure UNKNOWN = new Failure(null, "shop.GatewayException", null, null);
    private static final Endpoint PLACE =
            new Endpoint("POST", "/orders", "shop.OrderController#place", List.of(UNKNOWN, DECLARED));
    private static final StoredMap MAP = new StoredMap(List.of(PLACE));

    /** Users have committed files like this one, so it never changes. */
    private static String frozen() throws IOException {
        return Files.readString(Path.of("src/test/resources/maps/version-1.json"));
    }

    private static StoredMap read(String json) throws IOException {
        return StoredMap.read(new ByteArrayInputStream(json.getBytes(UTF_8)));
    }

    @Test
    void readsVersionOne() throws IOException {
        assertThat(read(frozen())).isEqualTo(MAP);
    }

    @Test
    void writesWhatTheManualShows() throws IOException {
        assertThat(Files.readString(Path.of("../../docs/map.md"))).contains("```json\n" + MAP.write() + "```");
    }

    @Test
    void writesTheSameWhateverTheOrder() {
        Endpoint overload = new Endpoint(PLACE.method(), PLACE.path(), PLACE.handler(), List.of());
        Endpoint first = new Endpoint("GET", "/a", "z.Z#z", List.of());
        assertThat(new StoredMap(List.of(PLACE, overload, first)).write())
                .isEqualTo(new StoredMap(List.of(first, overload, PLACE, PLACE)).write())
                .containsSubsequence("\"/a\"", "\"/orders\"");
    }

    @Test
    void passesOverUnknownMembersAndWindowsHabits() throws IOException {
        String edited =
                "\uFEFF" + frozen().replace("{", "{\"later\": [null, 1.5], ").replace("\n", "\r\n");
        assertThat(read(edited)).isEqualTo(MAP);
    }

    @Test
    void keepsAnyNameAsText() throws IOException {
        String name = "a\"b\\c\n\u001b[2J\u009b\u202e $1 café 😀";
        StoredMap map =
                new StoredMap(List.of(new Endpoint(name, name, name, List.of(new Failure(500, name, name, name)))));
        assertThat(map.write()).doesNotContain("\u001b", "\u009b", "\u202e").contains("café 😀");
        assertThat(read(map.write())).isEqualTo(map);
    }

    @Test
    void staysReadableWithHalfOfASurrogatePair() throws IOException {
        StoredMap map = new StoredMap(List.of(new Endpoint("GET", "/a\ud800", "z.Z#z", List.of())));
        assertThat(read(map.write()).endpoints()).extracting(Endpoint::path).containsExactly("/a?");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            {"formatVersion": 2}                    | its formatVersion is 2, and this release reads 1
            {"formatVersion": 1}                    | "endpoints" is missing or has the wrong type
            {"formatVersion": 1, "endpoints": [{}]} | "method" is missing or has the wrong type
            <<<<<<< HEAD                            | it is empty, or is not a well-formed JSON object
            """)
    void saysWhyAFileIsNotAMap(String json, String reason) {
        assertThatIOException().isThrownBy(() -> read(json)).withMessage(reason);
    }

    @Test
    void refusesAnotherEncoding() throws IOException {
        InputStream saved = new ByteArrayInputStream(frozen().getBytes(UTF_16));
        assertThatIOException().isThrownBy(() -> StoredMap.read(saved)).withMessage("it is not saved as UTF-8");
    }

    @Test
    void refusesAHugeFile() {
        InputStream huge = new ByteArrayInputStream(new byte[65 << 20]);
        assertThatIOException().isThrownBy(() -> StoredMap.read(huge)).withMessage("it is over the limit of 64 MB");
    }
}
