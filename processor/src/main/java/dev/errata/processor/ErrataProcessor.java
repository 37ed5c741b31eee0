package dev.errata.processor;

import com.google.auto.service.AutoService;
import dev.errata.annotations.SuppressErrata;
import dev.errata.processor.catalogue.Baseline;
import dev.errata.processor.diagnostic.Reporter;
import dev.errata.processor.fails.AdoptionFinder;
import dev.errata.processor.model.Libraries;
import dev.errata.processor.read.ExistingTypes;
import dev.errata.spi.Generated;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import javax.annotation.processing.AbstractProcessor;
import javax.annotation.processing.ProcessingEnvironment;
import javax.annotation.processing.Processor;
import javax.annotation.processing.RoundEnvironment;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.TypeElement;
import org.jspecify.annotations.Nullable;

/** Generates a class for each domain of declared errors. The compiler finds it on the processor path. */
@AutoService(Processor.class)
public final class ErrataProcessor extends AbstractProcessor {
    static final String ANNOTATIONS = SuppressErrata.class.getPackageName();

    /** These are claimed too, since {@code -Xlint:processing} warns of any annotation that nobody claims. */
    static final List<String> IN_GENERATED_CODE = List.of(
            Generated.class.getName(), Libraries.SUPPRESS_SPOTBUGS.toString(), Libraries.JSON_IGNORE.toString());

    /** It is not made for a compile that has no annotation of ours. */
    private @Nullable Rounds rounds;

    /** Called by the compiler. */
    public ErrataProcessor() {}

    @Override
    public Set<String> getSupportedAnnotationTypes() {
        Set<String> supported = new HashSet<>(IN_GENERATED_CODE);
        supported.add(ANNOTATIONS + ".*");
        return supported;
    }

    @Override
    public Set<String> getSupportedOptions() {
        return Set.of(Reporter.RULES_OPTION, Baseline.OPTION);
    }

    @Override
    public SourceVersion getSupportedSourceVersion() {
        return SourceVersion.latestSupported();
    }

    @Override
    public synchronized void init(ProcessingEnvironment env) {
        super.init(env);
        AdoptionFinder.introducePackages(env);
    }

    @Override
    @SuppressWarnings("DoNotClaimAnnotations") // Unclaimed, they would fail a build with -Xlint:all -Werror.
    public boolean process(Set<? extends TypeElement> annotations, RoundEnvironment round) {
        if (rounds == null) {
            rounds = new Rounds(processingEnv);
        }
        rounds.run(annotations, round);
        // Where the user wrote one of those annotations, other processors must still see it.
        return annotations.stream()
                .filter(annotation -> !annotation.getQualifiedName().toString().startsWith("dev.errata."))
                .flatMap(annotation -> round.getElementsAnnotatedWith(annotation).stream())
                .allMatch(ExistingTypes::isOurs);
    }
}
