package dev.errata.processor.fails;

import dev.errata.processor.model.Condition;
import dev.errata.processor.model.DomainId;
import dev.errata.processor.model.Libraries;
import dev.errata.processor.read.DeclarationReader;
import dev.errata.processor.read.SiteLookup;
import dev.errata.processor.source.Semantics;
import java.io.BufferedReader;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.AnnotationValue;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ModuleElement;
import javax.lang.model.element.PackageElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.ElementFilter;
import javax.tools.StandardLocation;
import org.jspecify.annotations.Nullable;

/**
 * Finds the declarations that adopt exception classes.
 *
 * <p>javac lets a plugin ask for a class by name, but not read the class path. So we ask for each generated adopter that
 * we can name: those of this compile, those of the errors in lists, and the default one of each package that javac knows.
 */
public final class AdoptionFinder {
    private static final String SUFFIX = Libraries.ADOPTER.simpleName();

    private final Semantics code;
    private final DeclaredErrors errors;
    private final Collection<String> generatedHere;
    private final Set<String> asked = new HashSet<>();
    private final Set<TypeElement> listed = new HashSet<>();
    private final List<AdoptedBy> found = new ArrayList<>();
    private boolean searched;

    /** Takes the canonical names of the top-level classes that this compile generated. */
    public AdoptionFinder(Semantics code, DeclaredErrors errors, Collection<String> generatedHere) {
        this.code = code;
        this.errors = errors;
        this.generatedHere = generatedHere;
    }

    /**
     * Makes javac know the packages in the service files that a processor can read, though no source may mention them.
     * Nothing can be handed to the plugin directly, since Gradle loads it apart from the processor.
     */
    public static void introducePackages(ProcessingEnvironment env) {
        for (StandardLocation location : List.of(StandardLocation.CLASS_OUTPUT, StandardLocation.CLASS_PATH)) {
            try (BufferedReader names = new BufferedReader(env.getFiler()
                    .getResource(location, "", "META-INF/services/" + Libraries.ADOPTER)
                    .openReader(true))) {
                names.lines()
                        .filter(name -> name.contains("."))
                        .forEach(name ->
                                env.getElementUtils().getAllPackageElements(name.substring(0, name.lastIndexOf('.'))));
            } catch (IOException | RuntimeException absent) {
                // Most projects have no such file, and each compiler says so in its own way.
            }
        }
    }

    /** Makes sure that what the domains of these errors adopt is known. */
    void readDomainsOf(List<TypeElement> list) {
        list.stream()
                .filter(listed::add)
                .forEach(error -> read(DeclarationReader.generatedClassOf(error).toString(), null));
    }

    List<AdoptedBy> where(Predicate<AdoptedBy> test) {
        if (!searched) {
            searched = true;
            search();
        }
        return found.isEmpty() ? List.of() : found.stream().filter(test).toList();
    }

    /** Whether the error, or a descendant, may be an exception of which no code shows that it is one. */
    public boolean dependsOnCondition(TypeElement error) {
        return !where(adoption -> adoption.isConditional() && errors.covers(error, adoption.error()))
                .isEmpty();
    }

    private void search() {
        generatedHere.stream()
                .filter(name -> name.endsWith(SUFFIX))
                .forEach(name -> read(name.substring(0, name.length() - SUFFIX.length()), null));
        for (ModuleElement module : List.copyOf(code.elements.getAllModuleElements())) {
            if (!module.getQualifiedName().toString().matches("(java|jdk)\\..*")) {
                for (PackageElement pkg : ElementFilter.packagesIn(module.getEnclosedElements())) {
                    SiteLookup.of(pkg)
                            .map(site ->
                                    new DomainId(site, pkg.getQualifiedName().toString(), "", "", ""))
                            .ifPresent(domain -> read(domain.generated().toString(), module));
                }
            }
        }
    }

    private void read(String domainClass, @Nullable ModuleElement module) {
        TypeElement domain =
                asked.add(domainClass) && find(domainClass + SUFFIX, module) != null ? find(domainClass, module) : null;
        if (domain != null) {
            ElementFilter.typesIn(domain.getEnclosedElements()).stream()
                    .filter(member -> member.getKind() == ElementKind.RECORD)
                    .map(member -> errors.errorOf(member.asType()))
                    .filter(Objects::nonNull)
                    .forEach(this::readDeclaration);
        }
    }

    /** With no module, javac tries each in turn, which is too slow to do for every package. */
    private @Nullable TypeElement find(String name, @Nullable ModuleElement module) {
        return module == null ? code.elements.getTypeElement(name) : code.elements.getTypeElement(module, name);
    }

    private void readDeclaration(TypeElement error) {
        AnnotationMirror declaration = Objects.requireNonNull(DeclaredErrors.declarationOf(error));
        AnnotationValue when = Semantics.memberOf(declaration, "when");
        Condition condition = when == null
                ? null
                : Condition.parse(when.getValue().toString()).orElse(null);
        FailsAnnotations.typesIn(declaration, "adopts").stream()
                .map(code::classOf)
                .filter(Objects::nonNull)
                .forEach(adopted -> found.add(new AdoptedBy(error, adopted, condition)));
    }
}
