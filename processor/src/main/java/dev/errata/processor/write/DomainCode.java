package dev.errata.processor.write;

import static dev.errata.processor.write.JavaTypes.DESCRIPTOR;
import static dev.errata.processor.write.JavaTypes.ERR;
import static dev.errata.processor.write.JavaTypes.OPTIONAL;
import static dev.errata.processor.write.JavaTypes.THROWABLE;

import com.palantir.javapoet.AnnotationSpec;
import com.palantir.javapoet.ArrayTypeName;
import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import com.palantir.javapoet.WildcardTypeName;
import dev.errata.processor.model.Domain;
import dev.errata.processor.model.ErrorNames;
import dev.errata.processor.model.ErrorSpec;
import dev.errata.processor.model.Libraries;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import javax.lang.model.element.Modifier;

/** Writes a domain's class, and the interface that holds its constants. */
final class DomainCode {
    /** Warnings that the user's own types can cause here, where the user cannot silence them. */
    private static final AnnotationSpec SUPPRESS = AnnotationSpec.builder(SuppressWarnings.class)
            .addMember(
                    "value",
                    "{$L}",
                    "\"deprecation\", \"exports\", \"rawtypes\", \"removal\", \"serial\", "
                            + "\"static\", \"unchecked\", \"MissingOverride\", \"NullAway\"")
            .build();

    private final Domain domain;
    private final Libraries libraries;
    private final ClassName outer;
    private final ClassName family;
    private final ClassName sentinels;
    private final List<GeneratedError> targets;

    private DomainCode(Domain domain, Libraries libraries) {
        this.domain = domain;
        this.libraries = libraries;
        this.outer = JavaTypes.of(domain.id().generated());
        this.family = outer.nestedClass(domain.id().family().record());
        this.sentinels = JavaTypes.of(domain.id().constants()).nestedClass("Sentinels");
        this.targets = domain.errors().stream()
                .map(error -> GeneratedError.of(domain.id(), outer, error))
                .toList();
    }

    /** Returns the top-level types, one for each file. */
    static List<TypeSpec> of(Domain domain, Libraries libraries) {
        DomainCode code = new DomainCode(domain, libraries);
        List<TypeSpec> types = new ArrayList<>(List.of(code.errors()));
        if (domain.hasSentinels()) {
            types.add(code.constants());
        }
        if (domain.adopts()) {
            types.add(AdopterCode.of(domain, libraries));
        }
        return types;
    }

    private TypeSpec errors() {
        ClassName exception = outer.nestedClass(domain.id().family().exception());
        TypeSpec.Builder type = TypeSpec.classBuilder(outer)
                .addJavadoc("The errors of this domain, and the helpers that find them anywhere in a chain.\n")
                .addAnnotation(JavaTypes.GENERATED)
                .addAnnotation(SUPPRESS)
                .alwaysQualify(hiddenNames())
                .addModifiers(Modifier.PUBLIC, Modifier.FINAL)
                .addMethod(MethodSpec.constructorBuilder()
                        .addModifiers(Modifier.PRIVATE)
                        .build())
                .addType(familyInterface())
                .addType(ExceptionCode.ofDomain(exception));
        if (!libraries.oldRuntime()) {
            type.addAnnotation(JavaTypes.of(Libraries.SUPPRESS_SPOTBUGS));
        }
        if (domain.hasSentinels()) {
            type.addSuperinterface(sentinels);
        }
        for (GeneratedError target : targets) {
            addHelpers(type, target);
            type.addType(RecordCode.of(target, family, libraries));
            type.addType(ExceptionCode.of(target, exception, libraries));
        }
        addFamilyHelper(type);
        return type.build();
    }

    /**
     * Returns the names that must not be imported, because a member type of a user's interface hides them in its record.
     * For a nested class JavaPoet imports the outermost one, but goes by the name of the innermost.
     */
    private String[] hiddenNames() {
        Set<String> hidden = new TreeSet<>();
        domain.errors().forEach(error -> hidden.addAll(error.scope().types().keySet()));
        if (hidden.isEmpty()) {
            return new String[0];
        }
        Stream<ClassName> used =
                domain.errors().stream().flatMap(ErrorSpec::classes).map(JavaTypes::of);
        Stream<String> nested = Stream.concat(Stream.of(JavaTypes.BUILDER, JavaTypes.TYPED), used)
                .filter(type -> hidden.contains(type.topLevelClassName().simpleName()))
                .map(ClassName::simpleName);
        return Stream.concat(hidden.stream(), nested).toArray(String[]::new);
    }

    private TypeSpec familyInterface() {
        TypeSpec.Builder type = TypeSpec.interfaceBuilder(family)
                .addJavadoc("Any one record of this domain, for an exhaustive {@code switch}.\n")
                .addModifiers(Modifier.PUBLIC)
                .addSuperinterface(ERR);
        return (targets.isEmpty() ? type : type.addModifiers(Modifier.SEALED)).build();
    }

    private void addHelpers(TypeSpec.Builder type, GeneratedError target) {
        ErrorNames names = target.error().names();
        addOverloads(
                type,
                names.isHelper(),
                TypeName.BOOLEAN,
                CodeBlock.of("whether any link is $L", target.link()),
                CodeBlock.of("return $L.isIn(err)", target.qualifiedDescriptor()));
        if (!target.error().sentinel()) {
            addOverloads(
                    type,
                    names.asHelper(),
                    ParameterizedTypeName.get(OPTIONAL, target.record()),
                    CodeBlock.of("the first link that is $L", target.link()),
                    CodeBlock.of("return $L.findIn(err)", target.qualifiedDescriptor()));
        }
    }

    private void addFamilyHelper(TypeSpec.Builder type) {
        addOverloads(
                type,
                "as" + family.simpleName(),
                ParameterizedTypeName.get(OPTIONAL, family),
                CodeBlock.of("the first link that is a record of this domain, or the sentinel that it extends"),
                CodeBlock.of(
                        "return $T.findIn(err, $T.class, $L, $T::descriptors)",
                        DESCRIPTOR,
                        family,
                        JavaTypes.quoted(domain.id().name()),
                        outer));
        TypeName any = ParameterizedTypeName.get(DESCRIPTOR, WildcardTypeName.subtypeOf(ClassName.OBJECT));
        MethodSpec.Builder descriptors = MethodSpec.methodBuilder("descriptors")
                .addModifiers(Modifier.PRIVATE, Modifier.STATIC)
                .returns(ArrayTypeName.of(any))
                .addCode("return new $T[] {$>\n", any);
        targets.forEach(target -> descriptors.addCode("$L,\n", target.qualifiedDescriptor()));
        type.addMethod(descriptors.addCode("$<};\n").build());
    }

    private void addOverloads(TypeSpec.Builder type, String name, TypeName returns, CodeBlock doc, CodeBlock body) {
        for (ClassName parameter : List.of(ERR, THROWABLE)) {
            type.addMethod(MethodSpec.methodBuilder(name)
                    .addJavadoc("{@return $L}\n@param err the chain, or null\n", doc)
                    .addModifiers(Modifier.PUBLIC, Modifier.STATIC)
                    .returns(returns)
                    .addParameter(JavaTypes.nullable(parameter, libraries), "err")
                    .addStatement(body)
                    .build());
        }
    }

    private TypeSpec constants() {
        TypeSpec.Builder constants = TypeSpec.interfaceBuilder(sentinels)
                .addJavadoc("Nested, and so public, to let reflection and other languages read the fields.\n")
                .addAnnotation(JavaTypes.GENERATED)
                .addModifiers(Modifier.PUBLIC, Modifier.STATIC);
        for (GeneratedError target : targets) {
            if (target.error().sentinel()) {
                constants.addField(FieldSpec.builder(
                                target.record(),
                                target.error().names().constant(),
                                Modifier.PUBLIC,
                                Modifier.STATIC,
                                Modifier.FINAL)
                        .addJavadoc("The $L error.\n", target.link())
                        .initializer("$L.constant()", target.qualifiedDescriptor())
                        .build());
            }
        }
        return TypeSpec.interfaceBuilder(sentinels.topLevelClassName())
                .addJavadoc("The constants that {@link $T} inherits, so that a helper does not load them all.\n", outer)
                .addAnnotation(JavaTypes.GENERATED)
                .addType(constants.build())
                .build();
    }
}
