package dev.errata.processor.read;

import dev.errata.Kind;
import dev.errata.annotations.ErrorDomain;
import dev.errata.annotations.ErrorType;
import dev.errata.annotations.Sentinel;
import dev.errata.processor.model.ClassId;
import dev.errata.processor.model.DomainId;
import dev.errata.processor.model.ErrorDeclaration;
import dev.errata.processor.model.ErrorDeclaration.Adopts;
import dev.errata.processor.model.ErrorDeclaration.AnnotationValues;
import dev.errata.processor.model.ErrorDeclaration.Flaw;
import dev.errata.processor.model.ErrorDeclaration.Members;
import dev.errata.processor.model.ErrorDeclaration.Unresolved;
import dev.errata.processor.model.ErrorNames;
import dev.errata.processor.model.Site;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.TypeMirror;

/** Reads the declarations of one domain, in one round. */
public final class DeclarationReader {
    private final ProcessingEnvironment env;
    private final Map<String, ClassId> ownTypes = new HashMap<>();
    private final Map<TypeElement, ErrorDeclaration> done = new HashMap<>();
    private final Set<TypeElement> started = new HashSet<>();

    private DeclarationReader(ProcessingEnvironment env) {
        this.env = env;
    }

    /** Reads a domain's members, of which there is at least one. */
    public static List<ErrorDeclaration> read(ProcessingEnvironment env, List<TypeElement> members) {
        DeclarationReader reader = new DeclarationReader(env);
        DomainId domain = domainOf(members.get(0), new ArrayList<>());
        Stream.concat(
                        Stream.of(domain.family()),
                        members.stream()
                                .map(member ->
                                        ErrorNames.of(member.getSimpleName().toString())))
                .flatMap(names -> Stream.of(names.record(), names.exception()))
                .map(domain.generated()::nested)
                .forEach(reader::expect);
        return members.stream().map(reader::read).toList();
    }

    private void expect(ClassId generated) {
        ownTypes.put(generated.simpleName(), generated);
        ownTypes.put(String.join(".", generated.simpleNames()), generated);
        ownTypes.put(generated.toString(), generated);
    }

    private ErrorDeclaration read(TypeElement type) {
        ErrorDeclaration known = done.get(type);
        if (known == null) {
            started.add(type);
            known = readAnew(type);
            done.put(type, known);
        }
        return known;
    }

    private ErrorDeclaration readAnew(TypeElement type) {
        ClassId id = TypeReader.idOf(type);
        Site site = Site.ofType(id.toString());
        List<Unresolved> unresolved = new ArrayList<>();
        DomainId domain = domainOf(type, unresolved);
        TypeReader typeReader = new TypeReader(id.packageName(), ownTypes, unresolved);
        Optional<AnnotationReader> typed = AnnotationReader.on(type, ErrorType.class, site, unresolved);
        AnnotationReader annotation = typed.or(() -> AnnotationReader.on(type, Sentinel.class, site, unresolved))
                .orElseThrow();
        AnnotationValues stated = stated(annotation, typed.isEmpty(), typeReader);
        Set<Flaw> flaws = flawsOf(type, id);
        if (!flaws.isEmpty()) {
            return new ErrorDeclaration(
                    id,
                    domain,
                    stated,
                    flaws,
                    Members.NONE,
                    Adopts.NONE,
                    List.of(),
                    false,
                    List.of(),
                    stated.statusUnder(List.of()));
        }
        Supertypes supertypes = new Supertypes(type);
        supertypes.missing.forEach(name -> unresolved.add(new Unresolved(site, name)));
        List<ErrorDeclaration> parents = supertypes.parents.stream()
                .filter(parent ->
                        done.containsKey(parent) || !started.contains(parent)) // The compiler reports a cycle.
                .map(this::read)
                .toList();
        MemberReader memberReader = new MemberReader(env, type, supertypes, typeReader);
        Members members = memberReader.read(annotation);
        Adopts adopts = new AdoptionReader(env, type, typeReader).read(annotation, memberReader.fieldTypes());
        return new ErrorDeclaration(
                id,
                domain,
                stated,
                flaws,
                members,
                adopts,
                parents,
                supertypes.extendsErr,
                unresolved.stream().distinct().toList(),
                stated.statusUnder(parents));
    }

    private static AnnotationValues stated(AnnotationReader annotation, boolean sentinel, TypeReader typeReader) {
        Kind kind = annotation
                .value("kind", VariableElement.class)
                .flatMap(constant -> Arrays.stream(Kind.values())
                        .filter(known -> constant.getSimpleName().contentEquals(known.name()))
                        .findFirst())
                .orElse(Kind.UNKNOWN);
        return new AnnotationValues(
                annotation.site(),
                sentinel,
                annotation.text("message"),
                annotation.text("hint"),
                annotation.text("code"),
                kind,
                annotation.value("httpStatus", Integer.class).orElse(0),
                annotation.values("matches", TypeMirror.class).stream()
                        .map(match -> typeReader.read(match.value(), match.site()))
                        .toList());
    }

    private static Set<Flaw> flawsOf(TypeElement type, ClassId id) {
        Set<Flaw> flaws = EnumSet.noneOf(Flaw.class);
        if (type.getKind() != ElementKind.INTERFACE) {
            flaws.add(Flaw.NOT_INTERFACE);
        } else if (type.getModifiers().contains(Modifier.SEALED)) {
            flaws.add(Flaw.SEALED);
        }
        if (!type.getTypeParameters().isEmpty()) {
            flaws.add(Flaw.GENERIC);
        }
        if (!TypeReader.isAccessible(type, id.packageName())) {
            flaws.add(Flaw.PRIVATE);
        }
        if (AnnotationReader.isOn(type, Sentinel.class) && AnnotationReader.isOn(type, ErrorType.class)) {
            flaws.add(Flaw.BOTH_ANNOTATIONS);
        }
        return flaws;
    }

    /** Returns the class that is generated for a declared error's domain. */
    public static ClassId generatedClassOf(TypeElement error) {
        return domainOf(error, new ArrayList<>()).generated();
    }

    private static DomainId domainOf(TypeElement type, List<Unresolved> unresolved) {
        Element owner = Discovery.ownerOf(type);
        Site site = SiteLookup.of(owner).orElseThrow();
        Optional<AnnotationReader> stated = AnnotationReader.on(owner, ErrorDomain.class, site, unresolved);
        return new DomainId(
                site,
                TypeReader.idOf(type).packageName(),
                stated.map(annotation -> annotation.text("name")).orElse(""),
                stated.map(annotation -> annotation.text("className")).orElse(""),
                stated.map(annotation -> annotation.text("docs")).orElse(""));
    }
}
