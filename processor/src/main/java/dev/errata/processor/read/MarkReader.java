package dev.errata.processor.read;

import dev.errata.annotations.ErrorType;
import dev.errata.annotations.Sensitive;
import dev.errata.processor.model.Marks;
import dev.errata.processor.model.Site;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import javax.annotation.processing.RoundEnvironment;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.RecordComponentElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeKind;
import javax.lang.model.util.ElementFilter;

/** Reads the {@link Marks} of a round. */
public final class MarkReader {
    /** It goes by name, since older annotations may be on the processor path. */
    static final String RETRY_AFTER = "dev.errata.annotations.RetryAfter";

    private MarkReader() {}

    public static Marks read(Set<? extends TypeElement> present, RoundEnvironment round) {
        List<Site> notRecords = new ArrayList<>();
        List<Marks.OpenComponent> open = new ArrayList<>();
        for (TypeElement type : ElementFilter.typesIn(annotatedWith(Records.ERROR_DATA, present, round))) {
            if (!Records.isRecord(type)) {
                notRecords.add(siteOf(type));
                continue;
            }
            for (RecordComponentElement component : type.getRecordComponents()) {
                if (!Records.isSensitive(component, type)) {
                    // javac 17 has no position for a component, so the finding is on its record.
                    open.add(new Marks.OpenComponent(
                            siteOf(type),
                            component.getSimpleName().toString(),
                            component.asType().getKind().isPrimitive()));
                }
            }
        }
        return new Marks(
                unused(annotatedWith(Sensitive.class.getName(), present, round), MarkReader::canBeField),
                unused(
                        annotatedWith(RETRY_AFTER, present, round),
                        method -> canBeField(method) && method.getModifiers().contains(Modifier.ABSTRACT)),
                notRecords,
                open);
    }

    private static List<Marks.UnusedMark> unused(
            Set<? extends Element> marked, Predicate<ExecutableElement> hasEffect) {
        return ElementFilter.methodsIn(marked).stream()
                .filter(hasEffect.negate())
                .map(method -> new Marks.UnusedMark(
                        siteOf(method), method.getSimpleName().toString()))
                .toList();
    }

    /** Searches the round's sources only for an annotation that the compiler has found in them. */
    public static Set<? extends Element> annotatedWith(
            String name, Set<? extends TypeElement> present, RoundEnvironment round) {
        for (TypeElement annotation : present) {
            if (annotation.getQualifiedName().contentEquals(name)) {
                return round.getElementsAnnotatedWith(annotation);
            }
        }
        return Set.of();
    }

    private static boolean canBeField(ExecutableElement method) {
        if (!(method.getEnclosingElement() instanceof TypeElement owner)
                || !method.getParameters().isEmpty()
                || method.getReturnType().getKind() == TypeKind.VOID
                || method.getModifiers().contains(Modifier.STATIC)
                || method.getModifiers().contains(Modifier.PRIVATE)) {
            return false;
        }
        if (Records.isRecord(owner)) {
            return owner.getRecordComponents().stream()
                    .anyMatch(component -> component.getSimpleName().equals(method.getSimpleName()));
        }
        // Nothing extends a typed error, so only its own @Field can restate one of its default methods.
        Optional<AnnotationReader> typed =
                AnnotationReader.on(owner, ErrorType.class, siteOf(owner), new ArrayList<>());
        if (method.isDefault() && typed.isPresent()) {
            return typed.get().values("fields", AnnotationMirror.class).stream()
                    .map(field -> new AnnotationReader(field.value(), field.site(), new ArrayList<>()).text("name"))
                    .anyMatch(method.getSimpleName()::contentEquals);
        }
        return owner.getKind() == ElementKind.INTERFACE;
    }

    private static Site siteOf(Element element) {
        return SiteLookup.of(element).orElseThrow();
    }
}
