package dev.errata.processor;

import com.google.auto.service.AutoService;
import dev.errata.processor.catalogue.Baseline;
import dev.errata.processor.diagnostic.Reporter;
import java.util.Set;
import javax.annotation.processing.AbstractProcessor;
import javax.annotation.processing.Processor;
import javax.annotation.processing.RoundEnvironment;
import javax.annotation.processing.SupportedAnnotationTypes;
import javax.annotation.processing.SupportedOptions;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.TypeElement;

/**
 * Declares our options in a compile that has no annotation of ours, such as that of most tests. There {@link ErrataProcessor} is
 * never called, and javac would warn that nobody recognises them.
 */
@AutoService(Processor.class)
@SupportedAnnotationTypes("*")
@SupportedOptions({Reporter.RULES_OPTION, Baseline.OPTION})
public final class OptionsProcessor extends AbstractProcessor {
    /** Called by the compiler. */
    public OptionsProcessor() {}

    @Override
    public SourceVersion getSupportedSourceVersion() {
        return SourceVersion.latestSupported();
    }

    @Override
    public boolean process(Set<? extends TypeElement> annotations, RoundEnvironment round) {
        return false;
    }
}
