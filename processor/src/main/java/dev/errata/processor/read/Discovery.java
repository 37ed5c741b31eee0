package dev.errata.processor.read;

import dev.errata.annotations.ErrorDomain;
import dev.errata.annotations.ErrorType;
import dev.errata.annotations.Sentinel;
import dev.errata.processor.model.Site;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;
import javax.annotation.processing.RoundEnvironment;
import javax.lang.model.element.Element;
import javax.lang.model.element.PackageElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.ElementFilter;
import javax.lang.model.util.Elements;

/** Finds which annotated types make up each domain. */
public final class Discovery {
    private Discovery() {}

    /** Returns the domains that the round's sources touch, by owner, each with the names declared there. */
    public static Map<Site, Set<String>> touchedIn(RoundEnvironment round) {
        Map<Site, Set<String>> touched = new LinkedHashMap<>();
        for (Element root : round.getRootElements()) {
            if (root instanceof PackageElement && AnnotationReader.isOn(root, ErrorDomain.class)) {
                touched.computeIfAbsent(SiteLookup.of(root).orElseThrow(), owner -> new TreeSet<>());
            } else if (root instanceof TypeElement type) {
                declarationsIn(type)
                        .forEach(member -> touched.computeIfAbsent(
                                        SiteLookup.of(ownerOf(member)).orElseThrow(), owner -> new TreeSet<>())
                                .add(member.getQualifiedName().toString()));
            }
        }
        return touched;
    }

    /**
     * Returns all of a domain's members in order of name. A partial compile shows only the sources that changed, so the
     * rest of a package's domain comes from class files.
     *
     * @param remembered the members at the last compile, if known. Without them the package is listed, which loads
     *     every class in it: javac 17 crashes when a record is generated again after its old class was loaded.
     */
    public static List<TypeElement> membersOf(
            Site owner, Collection<String> compiled, Optional<List<String>> remembered, Elements elements) {
        Stream<TypeElement> named = Stream.concat(compiled.stream(), remembered.orElse(List.of()).stream())
                .distinct()
                .map(elements::getTypeElement)
                .filter(Objects::nonNull)
                .filter(Discovery::isDeclaration);
        Stream<TypeElement> listed = owner.isPackage() && remembered.isEmpty()
                ? Stream.ofNullable(elements.getPackageElement(owner.owner())).flatMap(Discovery::declarationsIn)
                : Stream.of();
        Map<String, TypeElement> members = new TreeMap<>();
        Stream.concat(named, listed)
                .filter(member -> !isInCompactSource(member, elements))
                .filter(member -> SiteLookup.of(ownerOf(member)).orElseThrow().equals(owner))
                .forEach(member -> members.putIfAbsent(member.getQualifiedName().toString(), member));
        return List.copyOf(members.values());
    }

    /** Returns the round's declarations that belong to no domain, since nothing outside their file can name them. */
    public static List<TypeElement> inCompactSources(RoundEnvironment round, Elements elements) {
        return ElementFilter.typesIn(round.getRootElements()).stream()
                .filter(root -> isInCompactSource(root, elements))
                .flatMap(Discovery::declarationsIn)
                .toList();
    }

    private static boolean isInCompactSource(TypeElement type, Elements elements) {
        return elements.getPackageOf(type).isUnnamed() && elements.getTypeElement(type.getQualifiedName()) == null;
    }

    public static boolean isDeclaration(Element element) {
        return AnnotationReader.isOn(element, Sentinel.class) || AnnotationReader.isOn(element, ErrorType.class);
    }

    /** Returns the nearest type with {@code @ErrorDomain}, else the package. */
    static Element ownerOf(TypeElement type) {
        Element owner = type;
        while (!(owner instanceof PackageElement) && !AnnotationReader.isOn(owner, ErrorDomain.class)) {
            owner = Objects.requireNonNull(owner.getEnclosingElement());
        }
        return owner;
    }

    private static Stream<TypeElement> declarationsIn(Element element) {
        Stream<TypeElement> nested =
                ElementFilter.typesIn(element.getEnclosedElements()).stream().flatMap(Discovery::declarationsIn);
        return element instanceof TypeElement type && isDeclaration(type)
                ? Stream.concat(Stream.of(type), nested)
                : nested;
    }
}
