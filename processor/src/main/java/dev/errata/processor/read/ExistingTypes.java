package dev.errata.processor.read;

import dev.errata.Err;
import dev.errata.processor.model.ClassId;
import dev.errata.processor.model.Libraries;
import dev.errata.processor.model.NameConflict;
import dev.errata.processor.model.NamedModule;
import dev.errata.processor.model.RuntimeVersion;
import dev.errata.processor.model.Site;
import dev.errata.spi.Generated;
import java.io.IOException;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import javax.annotation.processing.ProcessingEnvironment;
import javax.annotation.processing.RoundEnvironment;
import javax.lang.model.element.Element;
import javax.lang.model.element.ModuleElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.ElementFilter;
import javax.lang.model.util.Elements;
import javax.tools.StandardLocation;
import org.jspecify.annotations.Nullable;

/** Answers what exists around the declarations: other classes, old output and optional libraries. */
public final class ExistingTypes {
    private final ProcessingEnvironment env;
    private final Elements elements;
    private final Set<String> compiled = new HashSet<>();
    private final Set<String> compiledModules = new HashSet<>();

    public ExistingTypes(ProcessingEnvironment env) {
        this.env = env;
        this.elements = env.getElementUtils();
    }

    /** Whether the element is, or is inside, a class that we generated. */
    public static boolean isOurs(@Nullable Element element) {
        return element != null
                && (AnnotationReader.isOn(element, Generated.class) || isOurs(element.getEnclosingElement()));
    }

    public void enter(RoundEnvironment round) {
        ElementFilter.typesIn(round.getRootElements())
                .forEach(type -> compiled.add(type.getQualifiedName().toString()));
        ElementFilter.modulesIn(round.getRootElements())
                .forEach(module -> compiledModules.add(module.getQualifiedName().toString()));
    }

    public boolean exists(String canonicalName) {
        return elements.getTypeElement(canonicalName) != null;
    }

    /** Returns the version of the runtime that the sources are compiled against, if there is one. */
    public Optional<RuntimeVersion> runtimeVersion() {
        TypeElement err = elements.getTypeElement(Err.class.getName());
        if (err == null) {
            return Optional.empty();
        }
        TypeElement release = visibleFrom(err, ClassId.of("dev.errata.internal", "Release"));
        return Optional.of(new RuntimeVersion(Stream.ofNullable(release)
                .flatMap(type -> ElementFilter.fieldsIn(type.getEnclosedElements()).stream())
                .filter(field -> field.getSimpleName().contentEquals("VERSION"))
                .map(field -> String.valueOf(field.getConstantValue()))
                .findFirst()
                .orElse("0.1.0"))); // The one release that does not state its version.
    }

    public NameConflict conflictWith(ClassId generated, Element neighbour) {
        TypeElement existing = visibleFrom(neighbour, generated);
        if (existing == null) {
            return NameConflict.NONE;
        }
        if (!isOurs(existing)) {
            return NameConflict.USERS_CLASS;
        }
        if (compiled.contains(generated.toString())) {
            return NameConflict.OLD_OUTPUT_AMONG_SOURCES;
        }
        boolean stale = isInOutput(StandardLocation.CLASS_OUTPUT, generated, ".class")
                || isInOutput(StandardLocation.SOURCE_OUTPUT, generated, ".java");
        return stale ? NameConflict.NONE : NameConflict.BUILT_ELSEWHERE;
    }

    public Libraries librariesOf(Element element) {
        // ecj fails on a look-up of a missing type that some class file mentions, as the runtime's do Nullable.
        return new Libraries(
                visibleFrom(element, ClassId.of(Libraries.NULLABLE.packageName(), "NullUnmarked")) != null,
                visibleFrom(element, ClassId.of(Libraries.JSON_IGNORE.packageName(), "JacksonAnnotation")) != null,
                visibleFrom(element, Libraries.SUPPRESS_SPOTBUGS) == null);
    }

    /** Returns the module of the type at a site, if that has a name. Ask once all its providers are generated. */
    public Optional<NamedModule> moduleOf(Site site) {
        TypeElement type = elements.getTypeElement(site.owner());
        ModuleElement module = type == null ? null : elements.getModuleOf(type);
        if (module == null || module.isUnnamed()) {
            return Optional.empty();
        }
        String name = module.getQualifiedName().toString();
        List<String> adopters = ElementFilter.providesIn(module.getDirectives()).stream()
                .filter(provides ->
                        provides.getService().getQualifiedName().contentEquals(Libraries.ADOPTER.toString()))
                .flatMap(provides -> provides.getImplementations().stream())
                .map(provider -> provider.getQualifiedName().toString())
                .toList();
        boolean readsRuntime = ElementFilter.requiresIn(module.getDirectives()).stream()
                .filter(requires -> !requires.isStatic())
                .map(requires -> requires.getDependency().getQualifiedName().toString())
                .anyMatch(Set.of("dev.errata", "dev.errata.annotations")::contains);
        return Optional.of(new NamedModule(name, adopters, readsRuntime, compiledModules.contains(name)));
    }

    /** Looked up by name alone, a type is also found in modules that the user's does not read. */
    private @Nullable TypeElement visibleFrom(Element element, ClassId type) {
        ModuleElement module = elements.getModuleOf(element);
        return module == null || module.isUnnamed()
                ? elements.getTypeElement(type.toString())
                : elements.getTypeElement(module, type.toString());
    }

    private boolean isInOutput(StandardLocation location, ClassId type, String extension) {
        try {
            env.getFiler()
                    .getResource(location, type.packageName(), type.simpleName() + extension)
                    .openInputStream()
                    .close();
            return true;
        } catch (IOException | IllegalArgumentException absent) {
            return false;
        }
    }
}
