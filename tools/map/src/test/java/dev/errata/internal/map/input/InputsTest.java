package dev.errata.internal.map.input;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class InputsTest {
    private static final String CATALOGUE = """
            {"formatVersion": 1, "domain": "pay", "class": "org.pay.PayErrors", "errors": [{"code": "DECLINED",
             "name": "Declined", "kind": "NOT_FOUND", "status": 404, "template": "no", "fields": [], "parents": []}]}
            """;
    private static final int CHECKSUM = 16;
    private static final int SIZE = 24;

    @TempDir
    Path folder;

    /** Each class holds its own simple name, since nothing here parses one. */
    private static final class Contents {
        final Map<String, byte[]> files = new LinkedHashMap<>();

        Contents classes(String... names) {
            for (String name : names) {
                text(name + ".class", name.substring(name.lastIndexOf('/') + 1));
            }
            return this;
        }

        Contents text(String name, String text) {
            files.put(name, text.getBytes(UTF_8));
            return this;
        }

        Contents jar(String name, Contents contents) throws IOException {
            files.put(name, contents.zipped());
            return this;
        }

        byte[] zipped() throws IOException {
            ByteArrayOutputStream bytes = new ByteArrayOutputStream();
            try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
                for (Map.Entry<String, byte[]> file : files.entrySet()) {
                    zip.putNextEntry(new ZipEntry(file.getKey()));
                    zip.write(file.getValue());
                }
            }
            return bytes.toByteArray();
        }

        Path unpackedIn(Path top) throws IOException {
            for (Map.Entry<String, byte[]> file : files.entrySet()) {
                Files.createDirectories(top.resolve(file.getKey()).getParent());
                Files.write(top.resolve(file.getKey()), file.getValue());
            }
            return top;
        }
    }

    private static Contents application(String top) throws IOException {
        return new Contents()
                .classes(top + "/classes/com/acme/shop/Cart", "org/springframework/boot/loader/Launcher")
                .jar(top + "/lib/stock-1.0.jar", new Contents().classes("com/acme/stock/Shelf", "module-info"))
                .jar(
                        top + "/lib/pay-api-2.1.jar",
                        new Contents()
                                .classes("org/pay/Card", "org/pay/PayException", "org/pay/Errors$DeclinedError")
                                .text("META-INF/errata/pay.json", CATALOGUE));
    }

    private Path saved(byte[] jar) throws IOException {
        return Files.write(folder.resolve("shop.jar"), jar);
    }

    private static Program read(Path path) {
        return Inputs.read(List.of(path), List.of(), List.of(), place -> {});
    }

    private static List<String> names(List<ClassFile> files) {
        return files.stream().map(file -> new String(file.bytes(), UTF_8)).toList();
    }

    private static void assertRefused(Path path, String message) {
        assertThatThrownBy(() -> read(path))
                .isInstanceOf(BadInputException.class)
                .hasMessageStartingWith(path + message);
    }

    /** Changes what a jar's list of names says of each entry. */
    private static byte[] stating(byte[] jar, int field, int value) {
        String text = new String(jar, ISO_8859_1);
        for (int at = text.indexOf("PK\1\2"); at >= 0; at = text.indexOf("PK\1\2", at + 1)) {
            ByteBuffer.wrap(jar).order(ByteOrder.LITTLE_ENDIAN).putInt(at + field, value);
        }
        return jar;
    }

    @ParameterizedTest
    @CsvSource({"BOOT-INF, true", "BOOT-INF, false", "WEB-INF, true", "WEB-INF, false"})
    void looksIntoTheNestedJarsThatShareTheRootPackage(String top, boolean packed) throws IOException {
        Program program = read(
                packed ? saved(application(top).zipped()) : application(top).unpackedIn(folder));
        assertThat(names(program.classes())).containsExactly("Cart", "Shelf");
        assertThat(names(program.libraries())).containsExactly("Errors$DeclinedError", "PayException");
        assertThat(program.errors()).extracting(error -> error.id().code()).containsExactly("DECLINED");
        assertThat(program.classes().get(1).place()).endsWith("stock-1.0.jar!com/acme/stock/Shelf.class");
    }

    @ParameterizedTest
    @CsvSource({
        "org.pay,     none,           Cart Card Errors$DeclinedError PayException Shelf",
        "org.pay.*,   com.acme.stock, Cart Card Errors$DeclinedError PayException",
        "pay-*.jar,   stock,          Cart Card Errors$DeclinedError PayException",
        "pay-api,     org,            Cart Shelf",
        "com.acme,    com.acme.sho,   Cart Shelf",
        "com.acme,    com.acme.shop,  Shelf"
    })
    void includesAndExcludesPackagesAndJars(String include, String exclude, String expected) throws IOException {
        Path jar = saved(application("BOOT-INF").zipped());
        Program program = Inputs.read(List.of(jar), List.of(include), List.of(exclude), place -> {});
        assertThat(names(program.classes())).containsExactly(expected.split(" "));
    }

    @Test
    void refusesAMisspeltInclude() throws IOException {
        Path jar = saved(application("BOOT-INF").zipped());
        assertThatThrownBy(() -> Inputs.read(List.of(jar), List.of("org.pai"), List.of(), place -> {}))
                .hasMessage("cannot include org.pai: no package or jar has that name");
    }

    @ParameterizedTest
    @CsvSource({
        "com.acme.shop.Main, com/acme/",
        "shop.web.Main, shop/",
        "de.acme.Main, de/acme/",
        "uk.co.acme.shop.Main, uk/co/acme/",
        "io.github.acme.shop.Main, io/github/acme/",
        "org.springframework.samples.clinic.Main, org/springframework/samples/",
        "Main, most/"
    })
    void findsTheRootPackage(String startClass, String root) {
        assertThat(RootPackage.of(Optional.of(startClass), List.of("few/A", "most/B", "most/c/C")))
                .contains(new RootPackage(root));
    }

    @Test
    void takesAFolderOfJarsForEachOfThem() throws IOException {
        new Contents()
                .jar("a.jar", application("BOOT-INF"))
                .jar("b.jar", new Contents().classes("other/Tool", "other/._Tool"))
                .unpackedIn(folder);
        assertThat(names(read(folder).classes())).containsExactly("Cart", "Shelf", "Tool");
    }

    @ParameterizedTest
    @CsvSource({"true, 17", "false, base"})
    void takesTheNewestVersionOfAMultiReleaseJar(boolean multiRelease, String expected) throws IOException {
        Contents jar = new Contents()
                .text("META-INF/MANIFEST.MF", "Multi-Release: " + multiRelease + "\n")
                .text("shop/Cart.class", "base");
        List.of("9", "17", "99")
                .forEach(release -> jar.text("META-INF/versions/" + release + "/shop/Cart.class", release));
        assertThat(names(read(saved(jar.zipped())).classes())).containsExactly(expected);
    }

    @Test
    void readsAJarThatStartsWithALaunchScript() throws IOException {
        String jar = new String(application("BOOT-INF").zipped(), ISO_8859_1);
        Path executable = saved(("#!/bin/bash\nexit 0\n" + jar).getBytes(ISO_8859_1));
        assertThat(names(read(executable).classes())).containsExactly("Cart", "Shelf");
    }

    @Test
    void namesAFileThatIsMissingOrDamaged() throws IOException {
        assertRefused(folder.resolve("none.jar"), " cannot be read: there is no such file or folder");
        assertRefused(saved(new byte[0]), " is damaged, or is not a jar or a war");
        assertRefused(saved(Arrays.copyOf(application("BOOT-INF").zipped(), 300)), " is damaged, or is not a jar");
        assertRefused(saved(new Contents().text("lib/a.jar", "text").zipped()), "!lib/a.jar is damaged");
        assertRefused(
                saved(stating(new Contents().classes("shop/Cart").zipped(), CHECKSUM, 7)),
                "!shop/Cart.class is damaged: its size or its checksum is wrong");
        assertRefused(
                saved(new Contents().text("META-INF/errata/a.json", "{").zipped()),
                "!META-INF/errata/a.json cannot be read: it is empty, or is not");
    }

    @Test
    void refusesWhatIsOverALimitWithoutUnpackingIt() throws IOException {
        Contents one = new Contents().classes("shop/Cart");
        assertRefused(
                saved(stating(one.zipped(), SIZE, 17 << 20)),
                "!shop/Cart.class is over the limit of 16 MB for one class");
        assertRefused(saved(stating(one.zipped(), SIZE, 1)), "!shop/Cart.class is damaged");
        Contents many = new Contents();
        for (int i = 0; i < 40; i++) {
            many.classes("shop/C" + i);
        }
        assertRefused(saved(stating(many.zipped(), SIZE, 15 << 20)), " is over the limit of 512 MB");
        Contents jars = new Contents().jar("a.jar", one).jar("b.jar", one);
        assertRefused(saved(stating(jars.zipped(), SIZE, 1500 << 20)), " is over the limit of 2048 MB");
    }
}
