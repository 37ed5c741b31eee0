package dev.errata.processor.write;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.ParameterizedTypeName;
import dev.errata.processor.model.ErrorSpec;
import dev.errata.processor.model.ErrorSpec.Field;
import dev.errata.processor.model.ErrorSpec.Parent;
import dev.errata.processor.model.TypeRef;
import javax.lang.model.element.Modifier;

/**
 * Writes the field that tells the runtime what was declared. It mentions only the error's parents, so class
 * initialisers run in one direction and cannot deadlock.
 */
final class DescriptorCode {
    private static final ClassName BUILDER = JavaTypes.DESCRIPTOR.nestedClass("Builder");

    private DescriptorCode() {}

    static FieldSpec of(Target target) {
        ErrorSpec error = target.error();
        CodeBlock.Builder code = CodeBlock.builder()
                .add("new $T($S, $S, $S)", BUILDER, target.domain().name(), error.code(), error.template())
                .indent()
                .indent();
        if (error.status().isKnown()) {
            code.add("\n.status($S, $L)", error.status().kind(), error.status().http());
        }
        for (Parent parent : error.parents()) {
            code.add(
                    "\n.parent(new $T())",
                    JavaTypes.of(
                            parent.domain().generated().nested(parent.names().record())));
        }
        error.matches().forEach(match -> code.add("\n.matches($T.class)", JavaTypes.of(match)));
        for (Field field : error.fields()) {
            code.add(
                    "\n.$L($S$L)", field.sensitive() ? "sensitiveField" : "field", field.name(), classes(field.type()));
        }
        CodeBlock blanks = error.fields().stream()
                .map(field -> CodeBlock.of("$L", blank(field.type())))
                .collect(CodeBlock.joining(", "));
        code.add("\n.$L(new $T($L))", error.sentinel() ? "sentinel" : "errorType", target.record(), blanks)
                .unindent()
                .unindent();
        return FieldSpec.builder(
                        ParameterizedTypeName.get(JavaTypes.DESCRIPTOR, target.record()),
                        target.descriptor(),
                        Modifier.STATIC,
                        Modifier.FINAL)
                .initializer(code.build())
                .build();
    }

    /** Returns the field's class, followed for a list by that of its elements, each after a comma. */
    private static CodeBlock classes(TypeRef type) {
        if (type instanceof TypeRef.Wildcard wildcard) {
            return classes(wildcard.upper() ? wildcard.bound() : TypeRef.Named.OBJECT);
        }
        if (!(type instanceof TypeRef.Named named)) {
            return CodeBlock.of(
                    ", $T.class", JavaTypes.of(type instanceof TypeRef.Array ? TypeRef.Named.OBJECT : type));
        }
        boolean list = named.is("java.util.List") && !named.arguments().isEmpty();
        return CodeBlock.of(
                ", $T.class$L",
                JavaTypes.of(named.id()),
                list ? classes(named.arguments().get(0)) : "");
    }

    private static String blank(TypeRef type) {
        if (!(type instanceof TypeRef.Primitive primitive)) {
            return "null";
        }
        return switch (primitive.keyword()) {
            case "boolean" -> "false";
            case "byte", "short", "char" -> "(" + primitive + ") 0";
            default -> "0";
        };
    }
}
