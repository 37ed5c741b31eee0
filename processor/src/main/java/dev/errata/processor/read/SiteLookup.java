package dev.errata.processor.read;

import dev.errata.annotations.SuppressErrata;
import dev.errata.processor.model.Site;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.AnnotationValue;
import javax.lang.model.element.Element;
import javax.lang.model.element.PackageElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.Elements;
import org.jspecify.annotations.Nullable;

/** Converts between elements and the {@link Site}s that outlive them. */
public final class SiteLookup {
    private SiteLookup() {}

    /** What a diagnostic can point at, as far down as the source states it. */
    public record Position(
            Element element,
            @Nullable AnnotationMirror annotation,
            @Nullable AnnotationValue value) {}

    /** Returns the site of a package, type or member. For a parameter, that is the site of its method. */
    public static Optional<Site> of(Element element) {
        if (element instanceof PackageElement pkg) {
            return Optional.of(Site.ofPackage(pkg.getQualifiedName().toString()));
        }
        if (element instanceof TypeElement type) {
            return Optional.of(Site.ofType(type.getQualifiedName().toString()));
        }
        Element owner = element.getEnclosingElement();
        if (owner instanceof TypeElement type) {
            return of(type).map(site -> site.atMember(type.getEnclosedElements().indexOf(element)));
        }
        return owner == null ? Optional.empty() : of(owner);
    }

    public static Optional<Position> find(Site site, Elements elements) {
        Element element =
                site.isPackage() ? elements.getPackageElement(site.owner()) : elements.getTypeElement(site.owner());
        if (element == null) {
            return Optional.empty();
        }
        if (site.member() >= 0 && site.member() < element.getEnclosedElements().size()) {
            element = element.getEnclosedElements().get(site.member());
        }
        List<String> steps = site.annotation();
        AnnotationMirror annotation = steps.isEmpty() ? null : AnnotationReader.mirrorOn(element, steps.get(0));
        AnnotationValue value = null;
        for (int i = 1; annotation != null && i < steps.size(); i++) {
            String step = steps.get(i);
            if (!Character.isDigit(step.charAt(0))) {
                value = AnnotationReader.memberOf(annotation, step);
                continue;
            }
            List<AnnotationValue> array = AnnotationReader.elementsOf(value);
            int index = Integer.parseInt(step);
            value = index < array.size() ? array.get(index) : value;
            if (value != null && value.getValue() instanceof AnnotationMirror nested) {
                annotation = nested;
            }
        }
        return Optional.of(new Position(element, annotation, value));
    }

    /** Returns the rule ids that {@code @SuppressErrata} names on this very element. */
    public static List<String> suppressedOn(Element element) {
        List<String> ids = new ArrayList<>();
        AnnotationMirror mirror = AnnotationReader.mirrorOn(element, SuppressErrata.class.getName());
        if (mirror != null) {
            for (AnnotationValue id : AnnotationReader.elementsOf(AnnotationReader.memberOf(mirror, "value"))) {
                ids.add(String.valueOf(id.getValue()));
            }
        }
        return ids;
    }

    /** Whether {@code @SuppressErrata} names the rule on the element or anything that encloses it. */
    public static boolean isSuppressed(Element element, String ruleId) {
        for (Element enclosing = element; enclosing != null; enclosing = enclosing.getEnclosingElement()) {
            if (suppressedOn(enclosing).contains(ruleId)) {
                return true;
            }
        }
        return false;
    }
}
