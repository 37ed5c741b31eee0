package dev.errata.processor;

import static com.google.testing.compile.CompilationSubject.assertThat;
import static dev.errata.processor.Sources.file;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.testing.compile.Compilation;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.ArrayDeque;
import java.util.List;
import java.util.Queue;
import java.util.Set;
import javax.annotation.processing.AbstractProcessor;
import javax.annotation.processing.RoundEnvironment;
import javax.annotation.processing.SupportedAnnotationTypes;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.TypeElement;
import javax.tools.JavaFileObject;
import org.junit.jupiter.api.Test;

class DeferralTest {
    /** Writes one file of the package {@code shop} in each round. */
    @SupportedAnnotationTypes("*")
    private static final class OtherProcessor extends AbstractProcessor {
        private final Queue<String> sources;

        OtherProcessor(List<String> sources) {
            this.sources = new ArrayDeque<>(sources);
        }

        @Override
        public SourceVersion getSupportedSourceVersion() {
            return SourceVersion.latestSupported();
        }

        @Override
        public boolean process(Set<? extends TypeElement> annotations, RoundEnvironment round) {
            String source = sources.poll();
            if (source != null) {
                String name = source.replaceAll(".*(?:class|interface) (\\w+).*", "shop.$1");
                try (Writer out =
                        processingEnv.getFiler().createSourceFile(name).openWriter()) {
                    out.write("package shop; " + source);
                } catch (IOException e) {
                    throw new UncheckedIOException(e);
                }
            }
            return false;
        }
    }

    private static Compilation compile(List<String> generated, JavaFileObject... files) {
        return Sources.javac()
                .withProcessors(new OtherProcessor(generated), new ErrataProcessor())
                .compile(files);
    }

    @Test
    void waitsForTypesAndConstantsOfLaterRounds() throws Exception {
        Compilation compilation = compile(
                List.of(
                        "class Money { static final String TEXT = \"owes {amount}\"; }",
                        "interface Audited {}",
                        "public class Late extends Exception {}"),
                file("shop.Owes", """
                        @ErrorType(message = Money.TEXT, fields = @Field(name = "amount", type = Money.class))
                        interface Owes extends Audited { List<Money> all(); }
                        """),
                file("shop.Slow", "@Sentinel(matches = Late.class) public interface Slow {}"),
                file("bank.Test", """
                        import static shop.ShopErrors.*;
                        @Sentinel interface Stuck extends shop.Slow {}
                        class Test { static Object run() {
                          return new OwesError(null, null) + " " + isSlow(new shop.Late()) + isSlow(BankErrors.ERR_STUCK);
                        } }
                        """));
        assertThat(compilation).succeededWithoutWarnings();
        assertThat(Sources.run(compilation, "bank.Test")).isEqualTo("owes null truetrue");
    }

    @Test
    void waitsForAnAdoptedClassEvenIfItIsNamedLikeTheGeneratedException() throws Exception {
        Compilation compilation = compile(
                List.of("class Money {}", "class SlowException extends Exception { Money getFee() { return null; } }"),
                file("shop.Slow", "@ErrorType(adopts = SlowException.class) interface Slow { Money fee(); }"),
                file("shop.Test", """
                        class Test { static Object run() throws Exception {
                          return new ShopErrorsAdopter().read(0, new SlowException(), null).getClass().getSimpleName();
                        } }
                        """));
        assertThat(compilation).succeededWithoutWarnings();
        assertThat(Sources.run(compilation, "shop.Test")).isEqualTo("SlowError");
    }

    @Test
    void aFieldMayBeAnotherDomainsRecord() {
        Sources.compileCleanly(
                file("a.Bad", "@ErrorType interface Bad { b.BErrors.GoneError inner(); }"),
                file("b.Gone", "@Sentinel interface Gone {}"));
    }

    @Test
    void anErrorGeneratedAfterItsDomainNeedsItsOwn() {
        JavaFileObject early = file("shop.Early", "@Sentinel interface Early {}");
        String late = "@dev.errata.annotations.Sentinel interface Late {}";
        assertThat(Sources.errorsOf(compile(List.of(late), early)))
                .containsExactly("[errata:bad-domain] shop.ShopErrors was built in an earlier round: "
                        + "use @ErrorDomain on a type that encloses the errors generated since");
        assertThat(compile(List.of("@dev.errata.annotations.ErrorDomain(className = \"MoreErrors\") " + late), early))
                .generatedSourceFile("shop.MoreErrors");
    }
}
