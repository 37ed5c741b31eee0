package dev.errata.processor;

import static dev.errata.processor.Sources.compileCleanly;
import static dev.errata.processor.Sources.file;
import static dev.errata.processor.Sources.run;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.google.testing.compile.Compilation;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.lang.model.SourceVersion;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Declarations that have broken other generators compile with no warning, and behave. */
class AwkwardDeclarationsTest {
    private static Object evaluate(String pkg, String declarations, String expression) throws Exception {
        String name = pkg.isEmpty() ? "Test" : pkg + ".Test";
        String source = declarations + "class Test { static java.lang.Object run() { return " + expression + "; } }";
        return run(compileCleanly(file(name, source)), name);
    }

    @Test
    void aPackageWithItsOwnBasicTypes() throws Exception {
        assertThat(evaluate(
                        "shop",
                        """
                class String {} class Object {} class Errors {} class Err {} class Override {} class Throwable {}
                class Optional {} class Descriptor {} class Declared {} class Generated {} class SuppressWarnings {}
                class ErrException {} class Nullable {} class JsonIgnore {} enum Kind { OWN }
                @Sentinel(kind = NOT_FOUND) interface Gone {}
                @ErrorType(message = "{kind} {name} {dev}", fields = @Field(name = "name"))
                interface Bad extends Gone { String own(); Object any(); Kind kind(); Descriptor d(); List<Long> dev(); }
                """,
                        "new ShopErrors.BadError(\"n\", null, null, Kind.OWN, null, List.of(1L)).toString()"))
                .isEqualTo("OWN n [1]");
    }

    @Test
    void errorsNamedLikeJavaLangsOwn() throws Exception {
        assertThat(evaluate("shop", """
                @Sentinel(matches = InternalError.class) interface Internal {}
                @Sentinel(matches = IllegalStateException.class) interface IllegalState {}
                @ErrorType interface Runtime { RuntimeException real(); }
                """, """
                List.of(ShopErrors.isInternal(new InternalError()), ShopErrors.isIllegalState(new IllegalStateException()),
                    ShopErrors.ERR_ILLEGAL_STATE.toException().getClass().getName())""")).isEqualTo(List.of(true, true, "shop.ShopErrors$IllegalStateException"));
    }

    @Test
    void fieldsNamedLikeAnythingInGeneratedCode() throws Exception {
        String declaration = "@Sentinel interface Base {} @SuppressErrata(\"field-name\") "
                + "@ErrorType(kind = ABORTED) interface Bad extends Base { List<String> first(); %s }";
        Compilation plain = compileCleanly(file("shop.Bad", declaration.replace("%s", "")));
        Set<String> names = Pattern.compile("[A-Za-z_][A-Za-z_0-9]*")
                .matcher(Sources.textOf(
                        plain.generatedSourceFile("shop.ShopErrors").orElseThrow()))
                .results()
                .map(MatchResult::group)
                .filter(name -> !SourceVersion.isKeyword(name))
                .collect(Collectors.toCollection(TreeSet::new));
        names.addAll(List.of("message", "code", "kind", "is", "wrap", "equals", "DESCRIPTOR_", "yield", "record"));
        names.removeAll(List.of("first", "cause", "unwrap", "fullMessage", "hashCode", "toString"));
        String accessors = names.stream().map(name -> "String " + name + "();").collect(Collectors.joining());
        String error = "new ShopErrors.BadError(List.of()" + ", \"v\"".repeat(names.size()) + ")";
        assertThat(evaluate(
                        "shop",
                        declaration.replace("%s", accessors),
                        "ShopErrors.asBad(" + error + ".toException()).orElseThrow().equals(" + error + ")"))
                .isEqualTo(true);
    }

    @Test
    void constantsAndMemberTypesOfTheInterface() throws Exception {
        assertThat(evaluate("shop", """
                @ErrorType(message = "{kind} {names}") interface Bad {
                  int DESCRIPTOR = 1;
                  enum String { ONE }
                  interface Err {}
                  String kind();
                  List<java.lang.String> names();
                  default ShopErrors.BadError self() { return (ShopErrors.BadError) this; }
                }
                """, "new ShopErrors.BadError(Bad.String.ONE, List.of(\"a\")).self().toString()"))
                .isEqualTo("ONE [a]");
    }

    @Test
    void memberTypesNamedLikeAnyTypeInGeneratedCode() throws Exception {
        String members = Stream.of(
                        "Descriptor",
                        "Builder",
                        "Declared",
                        "Typed",
                        "Err",
                        "ErrException",
                        "Generated",
                        "Object",
                        "Override",
                        "Throwable",
                        "Nullable",
                        "JsonIgnore",
                        "Optional",
                        "List",
                        "Map",
                        "Long",
                        "Thread")
                .map(name -> "record " + name + "() {}")
                .collect(Collectors.joining());
        assertThat(evaluate(
                        "shop",
                        """
                @ErrorType interface Other { Map.Entry<Long, Long> pair(); Thread.State state(); }
                @ErrorType(message = "{plugin} {ids}") interface Bad { %s
                  Descriptor plugin(); java.util.List<java.lang.Long> ids();
                  java.util.Map.Entry<String, String> entry(); java.lang.Thread.State state();
                }
                """.replace("%s", members),
                        "new ShopErrors.BadError(new Bad.Descriptor(), List.of(7L), null, null).toString()"))
                .isEqualTo("Descriptor[] [7]");
    }

    @Test
    void anErrorInACompactSourceFileIsReportedOnItsLine() {
        assumeTrue(Runtime.version().feature() >= 25);

        Compilation compilation = Sources.javac()
                .compile(
                        file("Main", "\n@Sentinel interface Gone {}\nvoid main() { IO.println(AppErrors.ERR_GONE); }"));

        assertThat(compilation.errors())
                .map(error -> error.getLineNumber() + ": " + error.getMessage(Locale.ROOT))
                .containsExactly(
                        "2: [errata:bad-target] move Gone to a file of its own: its record cannot name a member of a compact source file");
    }

    @Test
    void aTextThatStartsWithAnApostropheKeepsIt() throws Exception {
        assertThat(evaluate(
                        "shop",
                        "@Sentinel(message = \"'tis gone\") interface Gone {}",
                        "ShopErrors.ERR_GONE.toString()"))
                .isEqualTo("'tis gone");
    }

    @Test
    void anyTextInAMessage() throws Exception {
        String literal = "$L $$ 100%s */ \\\\u000a \\\\é \\\"ü\\\" 日本 😀 {{x}} <b>@see <error>";
        assertThat(evaluate(
                        "shop",
                        "@Sentinel(message = \"" + literal + "\") interface A {} "
                                + "@Sentinel(message = \"<error>\") interface B {}",
                        "ShopErrors.ERR_A.causedBy(ShopErrors.ERR_B).toString()"))
                .isEqualTo("$L $$ 100%s */ \\u000a \\é \"ü\" 日本 😀 {x} <b>@see <error>: <error>");
    }

    @Test
    void namesWithDollarsAndAccents() throws Exception {
        assertThat(evaluate("shop", """
                @SuppressErrata({"error-name", "field-name"})
                @ErrorType(message = "{a$L} {größe}") interface Über$T { int a$L(); List<Long> größe(); }
                """, "new ShopErrors.Über$TError(1, List.of()).toString()"))
                .isEqualTo("1 []");
    }

    @Test
    void theUnnamedPackage() throws Exception {
        assertThat(evaluate(
                        "",
                        """
                @Sentinel interface Gone {}
                @ErrorType interface Bad extends Gone { Test test(); }
                """,
                        "Errors.attributes(new AppErrors.BadError(null)).get(\"error.domain\") + AppErrors.ERR_GONE"))
                .isEqualTo("appgone");
    }

    @Test
    void genericAndNestedFieldTypes() throws Exception {
        assertThat(evaluate("shop", """
                class Outer<T> { class Inner<U> {} class Plain {} }
                interface HasId<T> { T id(); }
                interface HasTags { Set<String> tags(); }
                @ErrorType(message = "{id} {tags} {raw} {entries}", fields = {@Field(name = "id", type = Long.class),
                    @Field(name = "tags", type = Set.class), @Field(name = "raw", type = Map.class)})
                interface Bad extends HasId<Long>, HasTags {
                  List<? extends Map.Entry<String, ? super int[]>> entries();
                  Outer<String>.Inner<Long> inner();
                  Outer<String>.Plain plain();
                  List<byte[]> blobs();
                  List<ShopErrors.ShopError> others();
                  byte b(); short s(); char c(); float f(); double d(); boolean z();
                }
                """, """
                new ShopErrors.BadError(7L, Set.of("t"), Map.of(), List.of(), null, null, null, null,
                    (byte) 1, (short) 1, 'c', 1, 1, true).toString()""")).isEqualTo("7 [t] {} []");
    }

    @Test
    void deprecatedAndSerializableTypes() throws Exception {
        assertThat(evaluate("shop", """
                @Deprecated @Sentinel interface Old extends java.io.Serializable {}
                """, "ShopErrors.ERR_OLD.toString()")).isEqualTo("old");
    }

    @Test
    void anAffixIsNeverDoubled() throws Exception {
        assertThat(evaluate("shop", """
                @SuppressErrata("error-name") @Sentinel interface ValidationError {}
                @SuppressErrata("error-name") @Sentinel interface ErrGoneException extends ValidationError {}
                """, """
                ShopErrors.isValidation(ShopErrors.ERR_GONE) + " " + ShopErrors.ERR_GONE.getClass().getSimpleName()""")).isEqualTo("true GoneError");
    }

    @ParameterizedTest
    @CsvSource({
        "shop.users.errors, UsersErrors",
        "shop.error, ShopErrors",
        "errors, AppErrors",
        "shop.user_accounts, UserAccountsErrors",
        "shop.err, ErrErrors",
        "shop._2fa, _2faErrors"
    })
    void theClassIsNamedAfterThePackage(String pkg, String className) throws Exception {
        assertThat(evaluate(
                        pkg,
                        "@Sentinel interface Gone {}",
                        "Errors.attributes(" + className + ".ERR_GONE).get(\"error.domain\")"))
                .isEqualTo(pkg);
    }
}
