package dev.errata.processor.write;

import static dev.errata.processor.write.JavaTypes.quoted;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.ParameterizedTypeName;
import dev.errata.processor.model.ErrorField;
import dev.errata.processor.model.ErrorSpec;
import dev.errata.processor.model.ErrorSpec.Parent;
import dev.errata.processor.model.TypeRef;
import javax.lang.model.element.Modifier;

/**
 * Writes the field that tells the runtime what was declared. It mentions only the error's parents, so class
 * initialisers run in one direction and cannot deadlock.
 */
final class DescriptorCode {
    private DescriptorCode() {}

    static FieldSpec of(GeneratedError target) {
        ErrorSpec error = target.error();
        CodeBlock.Builder code = CodeBlock.builder()
                .add(
                        "new $T($L, $L, $L)",
                        JavaTypes.BUILDER,
                        quoted(target.domain().name()),
                        quoted(error.code()),
                        quoted(error.template()))
                .indent()
                .indent();
        if (error.status().isKnown()) {
            code.add(
                    "\n.status($L, $L)",
                    quoted(error.status().kind()),
                    error.status().http());
        }
        error.hint().ifPresent(hint -> code.add("\n.hint($L)", quoted(hint)));
        target.domain().docsOf(error.code()).ifPresent(address -> code.add("\n.docs($L)", quoted(address)));
        for (Parent parent : error.parents()) {
            code.add(
                    "\n.parent(new $T())",
                    JavaTypes.of(
                            parent.domain().generated().nested(parent.names().record())));
        }
        error.matches().forEach(match -> code.add("\n.matches($T.class)", JavaTypes.of(match)));
        for (ErrorField field : error.fields()) {
            String method = field.sensitive() ? "sensitiveField" : field.withheld() ? "withheldField" : "field";
            code.add(
                    "\n.$L($L, $L)",
                    method,
                    quoted(field.name()),
                    DataCode.classesOf(field.content().shape()));
            if (field.retryAfter()) {
                code.add("\n.retryAfter($L)", quoted(field.name()));
            }
        }
        error.data(field -> true).forEach(record -> code.add(DataCode.of(record)));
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
