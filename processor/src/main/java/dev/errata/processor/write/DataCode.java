package dev.errata.processor.write;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import dev.errata.processor.model.DataRecord;
import dev.errata.processor.model.Shape;
import dev.errata.processor.model.TypeRef;
import java.util.ArrayList;
import java.util.List;

/** Writes the calls that describe a field's type to the runtime, with the code that reads and makes its records. */
final class DataCode {
    private DataCode() {}

    /** Returns the class of a type and then those of its arguments, where the runtime rebuilds it from them. */
    static CodeBlock classesOf(Shape shape) {
        List<CodeBlock> classes = new ArrayList<>();
        TypeRef type = shape.type();
        classes.add(CodeBlock.of(
                "$T.class", type instanceof TypeRef.Named named ? JavaTypes.of(named.id()) : JavaTypes.of(type)));
        if (shape instanceof Shape.ContainerShape container && container.isRebuilt()) {
            container.arguments().forEach(argument -> classes.add(classesOf(argument)));
        } else if (shape instanceof Shape.DataShape data) {
            data.arguments().forEach(argument -> classes.add(classesOf(argument)));
        }
        return CodeBlock.join(classes, ", ");
    }

    static CodeBlock of(DataRecord record) {
        CodeBlock.Builder code = CodeBlock.builder()
                .add("\n.data($L)", classesOf(record.shape()))
                .indent();
        List<CodeBlock> reads = new ArrayList<>();
        List<CodeBlock> arguments = new ArrayList<>();
        for (DataRecord.Component component : record.components()) {
            if (component.sensitive()) {
                code.add("\n.sensitiveComponent($L)", JavaTypes.quoted(component.name()));
                reads.add(CodeBlock.of("null"));
            } else {
                code.add("\n.component($L, $L)", JavaTypes.quoted(component.name()), classesOf(component.shape()));
                reads.add(CodeBlock.of("data.$L()", component.name()));
                arguments.add(JavaTypes.valueAt(arguments.size(), component.parameter()));
            }
        }
        code.add("\n.codec(data -> new $T[] {$L}", ClassName.OBJECT, CodeBlock.join(reads, ", "));
        if (record.isRebuilt()) {
            code.add(
                    ", values -> new $T($L)",
                    JavaTypes.of(record.shape().type().id()),
                    CodeBlock.join(arguments, ", "));
        }
        return code.add(")").unindent().build();
    }
}
