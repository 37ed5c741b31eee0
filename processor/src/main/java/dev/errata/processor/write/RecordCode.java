package dev.errata.processor.write;

import static dev.errata.processor.write.JavaTypes.DECLARED;
import static dev.errata.processor.write.JavaTypes.DESCRIPTOR;
import static dev.errata.processor.write.JavaTypes.ERR;
import static dev.errata.processor.write.JavaTypes.ERR_EXCEPTION;
import static dev.errata.processor.write.JavaTypes.STRING;
import static dev.errata.processor.write.JavaTypes.THROWABLE;
import static dev.errata.processor.write.JavaTypes.nullable;

import com.palantir.javapoet.ArrayTypeName;
import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterSpec;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import dev.errata.internal.grammar.ContainerType;
import dev.errata.processor.model.ErrorField;
import dev.errata.processor.model.ErrorSpec;
import dev.errata.processor.model.Libraries;
import dev.errata.processor.model.TypeRef;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.lang.model.element.Modifier;

/**
 * Writes an error's record. A field may have any name, and in an expression a variable hides a type or a package of
 * its name. So this code calls the runtime through the record's own descriptor, and not through a class.
 */
final class RecordCode {
    private final GeneratedError target;
    private final ErrorSpec error;
    private final Libraries libraries;
    private final TypeSpec.Builder record;

    private RecordCode(GeneratedError target, Libraries libraries) {
        this.target = target;
        this.error = target.error();
        this.libraries = libraries;
        this.record = TypeSpec.recordBuilder(target.record());
    }

    static TypeSpec of(GeneratedError target, ClassName family, Libraries libraries) {
        return new RecordCode(target, libraries).write(family);
    }

    private TypeSpec write(ClassName family) {
        record.addJavadoc("The $L error.\n", target.link())
                .addModifiers(Modifier.PUBLIC)
                .addAnnotation(JavaTypes.GENERATED)
                .addField(DescriptorCode.of(target));
        if (error.implemented()) {
            record.addSuperinterface(JavaTypes.of(error.declaration()));
        }
        record.addSuperinterface(family)
                .addSuperinterface(error.sentinel() || libraries.oldRuntime() ? DECLARED : JavaTypes.TYPED);
        if (!error.sentinel()) {
            addConstructors();
            add(
                    override("equals", TypeName.BOOLEAN).addParameter(nullable(ClassName.OBJECT, libraries), "other"),
                    "$L.equal(this, other)",
                    target.descriptor());
        }
        add(override("hashCode", TypeName.INT), "$L.hash(this)", target.descriptor());
        add(override("toString", STRING), "fullMessage()");
        add(override("$descriptor", ParameterizedTypeName.get(DESCRIPTOR, target.record())), "$L", target.descriptor());
        add(override("$carrier", ERR_EXCEPTION).addParameter(ERR, "err"), "new $T(err)", target.exception());
        if (!error.fields().isEmpty()) {
            addFieldAccess();
        }
        return record.build();
    }

    private void addConstructors() {
        MethodSpec.Builder components = MethodSpec.constructorBuilder();
        List<ParameterSpec> parameters = new ArrayList<>();
        CodeBlock.Builder copies = CodeBlock.builder();
        for (ErrorField field : error.fields()) {
            ParameterSpec parameter = ParameterSpec.builder(JavaTypes.of(field.type()), field.name())
                    .build();
            parameters.add(parameter);
            components.addParameter(field.sensitive() ? hiddenFromJson(parameter) : parameter);
            if (isCopied(field.type())) {
                copies.addStatement("$1L = $2L.copyOf($1L)", field.name(), descriptorClass());
            }
        }
        components.addParameter(hiddenFromJson(
                ParameterSpec.builder(nullable(ERR, libraries), "cause").build()));
        record.recordConstructor(components.build());
        CodeBlock fieldDocs = error.fields().stream()
                .map(field -> CodeBlock.of("@param $1L the $1L\n", field.name()))
                .collect(CodeBlock.joining(""));
        CodeBlock allDocs = CodeBlock.of("$L@param cause the cause, or null\n", fieldDocs);
        record.addJavadoc(allDocs);
        if (!copies.isEmpty()) {
            record.addMethod(MethodSpec.compactConstructorBuilder()
                    .addJavadoc("Copies the collections.\n$L", allDocs)
                    .addModifiers(Modifier.PUBLIC)
                    .addCode(copies.build())
                    .build());
        }
        String fields =
                error.fields().stream().map(field -> field.name() + ", ").collect(Collectors.joining());
        record.addMethod(MethodSpec.constructorBuilder()
                .addJavadoc("Makes the error with no cause.\n$L", fieldDocs)
                .addModifiers(Modifier.PUBLIC)
                .addParameters(parameters)
                .addStatement("this($L($T) null)", fields, ERR)
                .build());
        record.addMethod(MethodSpec.constructorBuilder()
                .addJavadoc("Makes the error with an exception as its cause.\n$L", allDocs)
                .addModifiers(Modifier.PUBLIC)
                .addParameters(parameters)
                .addParameter(nullable(THROWABLE, libraries), "cause")
                .addStatement("this($L$L.link(cause))", fields, target.descriptor())
                .build());
    }

    private static boolean isCopied(TypeRef type) {
        return Stream.of(ContainerType.values())
                .anyMatch(row -> row.isCopied() && type.is(row.javaType().getName()));
    }

    /** Where a user's name hides the class {@code Descriptor}, its static method is called through our own field. */
    private CodeBlock descriptorClass() {
        boolean atRisk = Stream.of("dev", DESCRIPTOR.simpleName()).anyMatch(target.usersNames()::contains);
        return atRisk ? CodeBlock.of("$L", target.descriptor()) : CodeBlock.of("$T", DESCRIPTOR);
    }

    private ParameterSpec hiddenFromJson(ParameterSpec component) {
        return libraries.jackson()
                ? component.toBuilder()
                        .addAnnotation(JavaTypes.of(Libraries.JSON_IGNORE))
                        .build()
                : component;
    }

    private void addFieldAccess() {
        List<CodeBlock> casts = new ArrayList<>();
        for (ErrorField field : error.fields()) {
            casts.add(JavaTypes.valueAt(casts.size(), field.type()));
        }
        add(
                override("$values", ArrayTypeName.of(ClassName.OBJECT)),
                "new $T[] {$L}",
                ClassName.OBJECT,
                error.fields().stream().map(ErrorField::name).collect(Collectors.joining(", ")));
        add(
                override("$with", DECLARED).addParameter(ArrayTypeName.of(ClassName.OBJECT), "values"),
                "new $T($L)",
                target.record(),
                CodeBlock.join(casts, ", "));
    }

    /** It has no {@code @Override}, which the compiler would resolve again in each round of processing. */
    private static MethodSpec.Builder override(String name, TypeName returns) {
        return MethodSpec.methodBuilder(name).addModifiers(Modifier.PUBLIC).returns(returns);
    }

    private void add(MethodSpec.Builder method, String result, Object... arguments) {
        record.addMethod(method.addStatement("return " + result, arguments).build());
    }
}
