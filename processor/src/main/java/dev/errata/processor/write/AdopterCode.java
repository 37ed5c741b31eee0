package dev.errata.processor.write;

import static dev.errata.processor.write.JavaTypes.DECLARED;
import static dev.errata.processor.write.JavaTypes.DESCRIPTOR;
import static dev.errata.processor.write.JavaTypes.ERR;
import static dev.errata.processor.write.JavaTypes.STRING;
import static dev.errata.processor.write.JavaTypes.THROWABLE;
import static dev.errata.processor.write.JavaTypes.nullable;
import static dev.errata.processor.write.JavaTypes.quoted;

import com.palantir.javapoet.AnnotationSpec;
import com.palantir.javapoet.ArrayTypeName;
import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import com.palantir.javapoet.WildcardTypeName;
import dev.errata.processor.model.Adoption;
import dev.errata.processor.model.Domain;
import dev.errata.processor.model.ErrorSpec;
import dev.errata.processor.model.Libraries;
import dev.errata.processor.model.NumberType;
import dev.errata.processor.model.Property;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javax.lang.model.element.Modifier;

/**
 * Writes the service through which the runtime finds what a domain adopts. It is a top-level class, so that no generated
 * exception hides an adopted one of the same name. Each adoption is read in a method of its own, which keeps the
 * switches within the size of a method.
 */
final class AdopterCode {
    private static final TypeName ANY = WildcardTypeName.subtypeOf(ClassName.OBJECT);

    /** Warnings that the user's own classes can cause here, where the user cannot silence them. */
    private static final AnnotationSpec SUPPRESS = AnnotationSpec.builder(SuppressWarnings.class)
            .addMember(
                    "value",
                    "{$L}",
                    "\"all\", \"cast\", \"deprecation\", \"exports\", \"removal\", \"unchecked\", \"NullAway\"")
            .build();

    private final Libraries libraries;
    private final CodeBlock.Builder classes = CodeBlock.builder();
    private final CodeBlock.Builder errors = CodeBlock.builder();
    private final CodeBlock.Builder conditions = CodeBlock.builder();
    private final CodeBlock.Builder tests = CodeBlock.builder();
    private final CodeBlock.Builder reads = CodeBlock.builder();
    private final List<MethodSpec> helpers = new ArrayList<>();
    private int position;

    private AdopterCode(Libraries libraries) {
        this.libraries = libraries;
    }

    static TypeSpec of(Domain domain, Libraries libraries) {
        AdopterCode code = new AdopterCode(libraries);
        ClassName outer = JavaTypes.of(domain.id().generated());
        for (ErrorSpec error : domain.errors()) {
            GeneratedError target = GeneratedError.of(domain.id(), outer, error);
            error.adoptions().forEach(adoption -> code.add(target, adoption));
        }
        return code.write(JavaTypes.of(domain.id().adopter()), outer);
    }

    private void add(GeneratedError target, Adoption adoption) {
        ClassName adopted = JavaTypes.of(adoption.adopted());
        classes.add("$T.class,\n", adopted);
        errors.add("case $L -> $L;\n", position, target.qualifiedDescriptor());
        Adoption.Test test = adoption.test();
        if (test != null) {
            conditions.add("case $L -> $L;\n", position, quoted(test.condition()));
            tests.add("case $1L -> meets$1L(($2T) exception);\n", position, adopted);
            addHelper(helper("meets", TypeName.BOOLEAN, adopted), comparison(test), List.of(test.property()));
        }
        if (!target.error().sentinel()) {
            reads.add("case $1L -> read$1L(($2T) exception, cause);\n", position, adopted);
            CodeBlock values = adoption.fields().stream()
                    .map(field -> CodeBlock.of("$L, ", valueOf(field)))
                    .collect(CodeBlock.joining(""));
            addHelper(
                    helper("read", DECLARED, adopted).addParameter(nullable(ERR, libraries), "cause"),
                    CodeBlock.of("new $T($Lcause)", target.record(), values),
                    adoption.fields());
        }
        position++;
    }

    private static CodeBlock valueOf(Property property) {
        return property.fit() instanceof Property.Fit.Widened widened
                ? CodeBlock.of("($T) exception.$L", JavaTypes.of(widened.primitive()), property.access())
                : CodeBlock.of("exception.$L", property.access());
    }

    /** The property is never the receiver, so a null is merely unequal. */
    private static CodeBlock comparison(Adoption.Test test) {
        Property property = test.property();
        String value = test.condition().value();
        Optional<NumberType> number = NumberType.of(property.type());
        if (number.isPresent()) {
            return CodeBlock.of(
                    "$T.valueOf($L).equals($L)",
                    number.get().box(),
                    number.get().literal(value),
                    valueOf(property));
        }
        // JavaPoet writes a text of several lines as a sum.
        CodeBlock text = CodeBlock.of(value.contains("\n") ? "($L)" : "$L", quoted(value));
        return property.constants().isEmpty()
                ? CodeBlock.of("$L.substring(1).equals($L)", text, valueOf(property))
                : CodeBlock.of("$L == $T.$L", valueOf(property), JavaTypes.of(property.type()), value);
    }

    private MethodSpec.Builder helper(String verb, TypeName returns, ClassName adopted) {
        return MethodSpec.methodBuilder(verb + position)
                .addModifiers(Modifier.PRIVATE, Modifier.STATIC)
                .returns(returns)
                .addParameter(adopted, "exception")
                .addException(Exception.class);
    }

    private void addHelper(MethodSpec.Builder method, CodeBlock result, List<Property> used) {
        if (used.stream().anyMatch(Property::throwsThrowable)) {
            method.beginControlFlow("try")
                    .addStatement("return $L", result)
                    .nextControlFlow("catch ($T unreadable)", THROWABLE)
                    .addStatement("throw new $T(unreadable)", Exception.class)
                    .endControlFlow();
        } else {
            method.addStatement("return $L", result);
        }
        helpers.add(method.build());
    }

    private TypeSpec write(ClassName name, ClassName outer) {
        TypeName anyClass = ParameterizedTypeName.get(ClassName.get(Class.class), ANY);
        TypeSpec.Builder type = TypeSpec.classBuilder(name)
                .addJavadoc("Tells the runtime which exception classes the errors of {@link $T} adopt.\n", outer)
                .addAnnotation(JavaTypes.GENERATED)
                .addAnnotation(SUPPRESS)
                .addAnnotation(JavaTypes.of(Libraries.SUPPRESS_SPOTBUGS))
                .addModifiers(Modifier.PUBLIC, Modifier.FINAL)
                .addSuperinterface(JavaTypes.of(Libraries.ADOPTER))
                .addMethod(MethodSpec.constructorBuilder()
                        .addJavadoc("Called by the service loader.\n")
                        .addModifiers(Modifier.PUBLIC)
                        .build())
                .addMethod(override("classes", ArrayTypeName.of(anyClass))
                        .addCode("return new $T[] {\n$>$L$<};\n", anyClass, classes.build())
                        .build())
                .addMethod(switching(
                                "error",
                                ParameterizedTypeName.get(DESCRIPTOR, ANY),
                                errors,
                                CodeBlock.of("throw new $T(position)", IndexOutOfBoundsException.class))
                        .build());
        if (!tests.isEmpty()) {
            type.addMethod(switching("condition", nullable(STRING, libraries), conditions, CodeBlock.of("null"))
                            .build())
                    .addMethod(switching("meetsCondition", TypeName.BOOLEAN, tests, CodeBlock.of("true"))
                            .addParameter(THROWABLE, "exception")
                            .addException(Exception.class)
                            .build());
        }
        if (!reads.isEmpty()) {
            type.addMethod(switching("read", DECLARED, reads, CodeBlock.of("error(position).constant()"))
                    .addParameter(THROWABLE, "exception")
                    .addParameter(nullable(ERR, libraries), "cause")
                    .addException(Exception.class)
                    .build());
        }
        return type.addMethods(helpers).build();
    }

    private static MethodSpec.Builder switching(
            String name, TypeName returns, CodeBlock.Builder cases, CodeBlock otherwise) {
        return override(name, returns)
                .addParameter(TypeName.INT, "position")
                .addCode("return switch (position) {\n$>$Ldefault -> $L;\n$<};\n", cases.build(), otherwise);
    }

    private static MethodSpec.Builder override(String name, TypeName returns) {
        return MethodSpec.methodBuilder(name)
                .addAnnotation(Override.class)
                .addModifiers(Modifier.PUBLIC)
                .returns(returns);
    }
}
