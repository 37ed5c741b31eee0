package dev.errata.internal.map.adopt;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toMap;
import static org.assertj.core.api.Assertions.assertThat;

import dev.errata.internal.edge.Policy;
import dev.errata.internal.map.Analysis;
import dev.errata.internal.map.Javac;
import dev.errata.internal.map.input.Inputs;
import dev.errata.internal.map.input.Program;
import dev.errata.internal.openapi.CataloguedError;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Opcodes;

/** Each test compiles the source as it is, and reads what the processor made of it from the catalogue. */
class AdoptionSourceTest {
    private static final String IMPORTS = """
            import dev.errata.annotations.*;
            import java.util.*;
            import org.springframework.http.*;
            import org.springframework.web.bind.annotation.*;
            """;
    private static final String MISSING = "@ResponseStatus(HttpStatus.NOT_FOUND) ";

    @TempDir
    Path folder;

    private String source;
    private Map<String, CataloguedError> adopted;

    private Path classes() {
        return folder.resolve("classes");
    }

    /** Compiles top-level classes, of which each may start with its package's name and a colon. */
    private void given(String... types) throws IOException {
        Map<String, String> files = new HashMap<>();
        for (String type : types) {
            Matcher parts = Pattern.compile("(?s)(?:([a-z.]+): )?(.*?(?:class|enum|interface) (\\S+).*)")
                    .matcher(type);
            assertThat(parts.matches()).isTrue();
            String home = parts.group(1) == null ? "" : "package " + parts.group(1) + ";";
            files.put(files.size() + "/" + parts.group(3) + ".java", home + IMPORTS + parts.group(2));
        }
        Javac.compile(files, classes(), "-nowarn");
    }

    private Program read() {
        return Inputs.read(List.of(classes()), List.of(), List.of("library"), place -> {});
    }

    private void adopt() throws IOException {
        Program program = read();
        Analysis analysis = new Analysis(program);
        source = AdoptionSource.of(program, analysis, analysis.map());
        String path = source.lines().findFirst().orElseThrow().replaceFirst("// Save this as (.*)\\.", "$1");
        Javac.compile(Map.of(path, source), classes(), "-Xlint:all,-processing,-path,-classfile", "-Werror");
        adopted = read().errors().stream()
                .filter(error -> error.when() == null && !error.adopts().isEmpty())
                .collect(toMap(error -> error.adopts().get(0), error -> error));
    }

    private Map<String, Integer> statuses() {
        return adopted.entrySet().stream()
                .collect(toMap(Map.Entry::getKey, entry -> entry.getValue().status()));
    }

    private static String handler(String exception, int status) {
        return "@ExceptionHandler ResponseEntity<String> on(%s e) { return ResponseEntity.status(%d).build(); }\n"
                .formatted(exception, status);
    }

    @Test
    void everyErrorStatusIsKeptAndOnlyA500IsAFault() throws IOException {
        List<Integer> all = IntStream.concat(IntStream.rangeClosed(400, 431), IntStream.rangeClosed(499, 511))
                .boxed()
                .toList();
        given("shop: @RestControllerAdvice class Advice {"
                + all.stream()
                        .map(status ->
                                "static class S" + status + " extends Exception {}" + handler("S" + status, status))
                        .collect(joining())
                + "}");

        adopt();

        assertThat(statuses())
                .isEqualTo(all.stream().collect(toMap(status -> "shop.Advice$S" + status, status -> status)));
        assertThat(adopted.values()).allMatch(error -> Policy.isBare(error.kind()) == (error.status() == 500));
        assertThat(source)
                .contains("(kind = Kind.NOT_FOUND, adopts = Advice.S404.class)", "Kind.NOT_FOUND, httpStatus = 410");
    }

    @Test
    void fieldsAreThePlainValuesThatDoNotLookSensitive() throws IOException {
        given(
                "shop: public enum Size { SMALL }",
                "shop: interface Holder<T> { default T getHeld() { return null; } }",
                "shop: abstract class Base extends Exception { public long getOrderId() { return 1; } public Object getCode() { return 1; } }",
                "shop: " + MISSING + """
                public class Rich extends Base implements Holder<Object> {
                    private enum Hidden { A }
                    private int count;
                    public int count() { return count; }
                    public int recount() { return ++count; }
                    public int getCount() { return count; }
                    public String getCode() { return ""; }
                    public String getURL() { return ""; }
                    public boolean isFinalSale() { return true; }
                    public Size getSize() { return null; }
                    public List<UUID> getIds() { return null; }
                    public Optional<java.time.Instant> getShipping() throws Exception { return null; }
                    @Deprecated public String getCompany() { return ""; }
                    public String getMessage() { return ""; }
                    public Hidden getHidden() { return null; }
                    public List<Object> getThings() { return null; }
                    public List getRaw() { return null; }
                    public byte[] getBytes() { return null; }
                    public <T extends String> T getAny() { return null; }
                    public String getDefault() { return ""; }
                    public String getFullMessage() { return ""; }
                    public String getWait() { return ""; }
                    public static String getShared() { return ""; }
                    protected String getGuarded() { return ""; }
                    public String getPassword() { return ""; }
                    public String getAPIKey() { return ""; }
                    public List<String> getRefreshTokens() { return null; }
                    public int getPIN() { return 0; }
                    public String getUserSSN() { return ""; }
                    public long getCardNumber() { return 0; }
                }""");

        adopt();

        assertThat(adopted.get("shop.Rich").fields())
                .extracting(CataloguedError.Field::name)
                .containsExactlyInAnyOrder(
                        "count", "code", "url", "finalSale", "size", "ids", "shipping", "company", "orderId");
        assertThat(adopted.get("shop.Rich").template()).isEqualTo("rich");
        assertThat(source)
                .contains(
                        "// getPassword() is left out: it looks sensitive.",
                        "// getDefault() is left out: a field cannot");
    }

    @Test
    void aBaseClassIsAdoptedOnlyIfThatChangesNoSubclass() throws IOException {
        given(
                "shop: public abstract class House extends RuntimeException {}",
                "shop: public class Gone extends House { Object same = new House() {}; }",
                "shop: public class Billing extends RuntimeException {}",
                "shop: public class Middle extends Billing {}",
                "shop: public class Top extends RuntimeException {}",
                "shop: public abstract class Between extends Top {}",
                "shop: public class Coded extends Between { int status; }",
                "shop: public class Local extends RuntimeException {}",
                "shop: public class Lost extends Exception {}",
                "shop: public class Moved extends RuntimeException {}",
                "shop: public class Bug extends RuntimeException {}",
                "shop: @RestControllerAdvice class Advice {"
                        + handler("House", 400) + handler("Gone", 410) + handler("Billing", 402) + handler("Top", 400)
                        + handler("Local", 409) + handler("Moved", 302) + handler("RuntimeException", 503)
                        + handler("NoSuchElementException", 404)
                        + "@ExceptionHandler ResponseEntity<String> on(Coded e) { return ResponseEntity.status(e.status).build(); } }",
                "shop: @RestController class One { @GetMapping(\"/1\") void get() { throw new Local(); }"
                        + " @GetMapping(\"/3\") void other() { throw new NoSuchElementException(); } }",
                "shop: @RestController class Two { @GetMapping(\"/2\") void get() { throw new Local(); }"
                        + handler("Local", 422) + "}");

        adopt();

        assertThat(statuses())
                .isEqualTo(Map.of("shop.House", 400, "shop.Gone", 410, "shop.Billing", 402, "shop.Middle", 402));
        assertThat(source)
                .contains(
                        "// Top is not adopted: this would also change the status of its subclass Coded",
                        "// Coded is not adopted: Advice.on handles it, with a status that is not a constant.",
                        "// @Sentinel(kind = Kind.UNKNOWN, adopts = shop.Coded.class)\n    // interface Coded {}",
                        "// Local is not adopted: its status differs",
                        "// Lost is not adopted: nothing handles it",
                        "// Moved is not adopted: its status is not that of an error",
                        "// Bug is not adopted: only a catch-all",
                        "// NoSuchElementException is not adopted: any library may throw");
    }

    @Test
    void aClassOfALibraryIsAdoptedIfAHandlerNamesIt() throws IOException {
        given(
                "library: public class StoreException extends RuntimeException { public String getTable() { return null; } }",
                "library: public class LockException extends StoreException {}",
                "library: public class DuplicateException extends StoreException {}",
                "library: public class OtherException extends RuntimeException {}",
                "shop: @RestControllerAdvice class Advice {" + handler("library.StoreException", 503)
                        + handler("library.DuplicateException", 409) + "}");

        adopt();

        assertThat(statuses()).isEqualTo(Map.of("library.StoreException", 503, "library.DuplicateException", 409));
        assertThat(adopted.values()).allMatch(error -> error.fields().isEmpty());
    }

    @Test
    void namesThatClashStillCompile() throws IOException {
        List<String> names = List.of(
                "NotFoundException",
                "NotFoundError",
                "NOTFOUND",
                "Kind",
                "Sentinel",
                "SentinelException",
                "Adopted",
                "AdoptedException",
                "ErrException",
                "Err404",
                "StringException",
                "lower_case",
                "Has$Dollar",
                "RuntimeError");
        given(Stream.concat(
                        names.stream()
                                .map(name -> "shop: " + MISSING + "public class " + name
                                        + " extends RuntimeException { public String getId() { return null; } }"),
                        Stream.of(
                                "shop.other: " + MISSING + "public class NotFoundException extends RuntimeException {}",
                                "shop.other: @Deprecated(forRemoval = true) public class Old { " + MISSING
                                        + "public static class Größe extends Exception {} " + MISSING
                                        + "public class NotFound extends Exception {} }"))
                .toArray(String[]::new));

        adopt();

        assertThat(adopted).hasSize(names.size() + 3);
        assertThat(adopted.get("shop.other.NotFoundException").name()).isEqualTo("OtherNotFound");
        assertThat(source).matches("\\p{ASCII}*");
    }

    @Test
    void aSecondRunAdoptsWhatOnlyAnotherPackageCanSee() throws IOException {
        given(
                MISSING + "class UnnamedException extends Exception {}",
                "shop.a: " + MISSING + "class FirstException extends Exception {}",
                "shop.a: " + MISSING + "class SecondException extends Exception {}",
                "shop.b: " + MISSING
                        + "public class OpenException extends Exception { private static class Closed extends OpenException {} }");

        adopt();
        assertThat(adopted).containsOnlyKeys("shop.a.FirstException", "shop.a.SecondException", "shop.b.OpenException");
        assertThat(source)
                .contains(
                        "package shop.a;",
                        "// UnnamedException is not adopted: only its own package",
                        "Closed is not adopted: it is private");

        adopt();
        assertThat(adopted).hasSize(4).containsKey("UnnamedException");

        adopt();
        assertThat(source).contains("No exception is left to adopt");
    }

    @Test
    void declarationsThatExistAreKept() throws IOException {
        given(
                "shop: " + MISSING + "public class Coded extends Exception { public int getCode() { return 1; } }",
                "shop: public class Special extends Coded {}",
                "shop: public class Done extends Exception {}",
                "shop: public class Same extends Done {}",
                "shop: public class Other extends Done {}",
                "shop: @RestControllerAdvice class Advice {" + handler("Other", 410) + "}",
                """
                shop: @ErrorDomain interface Adopted {
                    @Sentinel(kind = dev.errata.Kind.ABORTED, adopts = Coded.class, when = "code=1") interface One {}
                    @Sentinel(kind = dev.errata.Kind.ABORTED, adopts = Done.class) interface Finished {}
                }""");

        adopt();

        assertThat(statuses()).isEqualTo(Map.of("shop.Coded", 404, "shop.Done", 409, "shop.Other", 410));
        assertThat(source)
                .contains("// Special is not adopted: this would win over")
                .doesNotContain("Same", "Finished");
    }

    @Test
    void aNameThatIsNotJavaStaysInItsComment() throws IOException {
        given("shop: " + MISSING + "public class Base extends Exception {}");
        List<String> names = List.of(
                "shop/A\nint a",
                "shop/B\\u000a}",
                "shop/C*/}",
                "shop/D\r\u202e}",
                "shop/record",
                "if/E",
                "shop/F\\é%s");
        for (String name : names) {
            ClassWriter type = new ClassWriter(0);
            type.visit(Opcodes.V17, Opcodes.ACC_PUBLIC | Opcodes.ACC_ABSTRACT, name, null, "shop/Base", null);
            type.visitMethod(Opcodes.ACC_PUBLIC | Opcodes.ACC_ABSTRACT, "getA\n\\u000a}", "()I", null, null);
            Files.write(classes().resolve("Odd" + names.indexOf(name) + ".class"), type.toByteArray());
        }

        adopt();

        assertThat(adopted).containsOnlyKeys("shop.Base");
        assertThat(source.lines().filter(line -> line.contains("has no name in Java")))
                .hasSameSizeAs(names);
        assertThat(source).contains("// A<U+000A>int a is not adopted", "// B<U+005C>u000a} is not adopted");
    }
}
