package dev.errata.processor;

import com.google.auto.service.AutoService;
import dev.errata.processor.catalogue.Baseline;
import dev.errata.processor.diagnostic.Reporter;
import dev.errata.processor.diagnostic.Rule;
import dev.errata.processor.read.ExistingTypes;
import java.util.Set;
import java.util.stream.Stream;
import javax.annotation.processing.AbstractProcessor;
import javax.annotation.processing.Processor;
import javax.annotation.processing.RoundEnvironment;
import javax.annotation.processing.SupportedAnnotationTypes;
import javax.annotation.processing.SupportedOptions;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.ElementFilter;
import javax.lang.model.util.Elements;

/**
 * Stands in for {@link ErrataProcessor}, which is never called in a compile that has no annotation of ours. It declares
 * our options, since javac would warn that nobody recognises them, and it notices that a module's last error is gone.
 */
@AutoService(Processor.class)
@SupportedAnnotationTypes("*")
@SupportedOptions({Reporter.RULES_OPTION, Baseline.OPTION})
public final class OptionsProcessor extends AbstractProcessor {
    private boolean otherRuns;

    /** Called by the compiler. */
    public OptionsProcessor() {}

    @Override
    public SourceVersion getSupportedSourceVersion() {
        return SourceVersion.latestSupported();
    }

    @Override
    public boolean process(Set<? extends TypeElement> annotations, RoundEnvironment round) {
        if (processingEnv.getOptions().containsKey(Baseline.OPTION)) {
            otherRuns |= hasOurAnnotation(round);
            if (round.processingOver() && !otherRuns) {
                checkBaseline();
            }
        }
        return false;
    }

    /** The annotations that the other processor has claimed are not among those that this one is given. */
    private boolean hasOurAnnotation(RoundEnvironment round) {
        Elements elements = processingEnv.getElementUtils();
        Stream<TypeElement> declaring = Stream.ofNullable(elements.getPackageElement(ErrataProcessor.ANNOTATIONS))
                .flatMap(annotations -> ElementFilter.typesIn(annotations.getEnclosedElements()).stream());
        TypeElement[] ours = Stream.concat(
                        declaring, ErrataProcessor.IN_GENERATED_CODE.stream().map(elements::getTypeElement))
                .filter(type -> type != null && type.getKind() == ElementKind.ANNOTATION_TYPE)
                .toArray(TypeElement[]::new);
        return !round.getElementsAnnotatedWithAny(ours).isEmpty();
    }

    /** A parent build may give the option to modules that never had an error, and so have no such directory. */
    private void checkBaseline() {
        Reporter reporter = new Reporter(processingEnv);
        new Baseline(processingEnv.getOptions(), reporter).finish(new ExistingTypes(processingEnv)::exists);
        reporter.keepOnly(Rule.BREAKING_CHANGE);
        reporter.flush();
    }
}
