package dev.errata.processor.write;

import com.palantir.javapoet.AnnotationSpec;
import com.palantir.javapoet.ArrayTypeName;
import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.WildcardTypeName;
import dev.errata.Err;
import dev.errata.ErrException;
import dev.errata.internal.grammar.QuotedText;
import dev.errata.processor.model.ClassId;
import dev.errata.processor.model.Libraries;
import dev.errata.processor.model.TypeRef;
import dev.errata.spi.Declared;
import dev.errata.spi.Descriptor;
import dev.errata.spi.Generated;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The model's types, and those that generated code mentions, in JavaPoet's terms. */
final class JavaTypes {
    static final ClassName ERR = ClassName.get(Err.class);
    static final ClassName ERR_EXCEPTION = ClassName.get(ErrException.class);
    static final ClassName DECLARED = ClassName.get(Declared.class);
    static final ClassName DESCRIPTOR = ClassName.get(Descriptor.class);
    static final ClassName STRING = ClassName.get(String.class);
    static final ClassName THROWABLE = ClassName.get(Throwable.class);
    static final ClassName OPTIONAL = ClassName.get(Optional.class);
    static final ClassName TYPED = DECLARED.nestedClass("Typed");
    static final ClassName BUILDER = DESCRIPTOR.nestedClass("Builder");

    /** It goes on nested types too, since tools that read class files do not look at the enclosing one. */
    static final AnnotationSpec GENERATED =
            AnnotationSpec.builder(Generated.class).build();

    private static final List<AnnotationSpec> NULLABLE =
            List.of(AnnotationSpec.builder(of(Libraries.NULLABLE)).build());
    private static final Map<String, TypeName> PRIMITIVES = Stream.of(
                    TypeName.BOOLEAN,
                    TypeName.BYTE,
                    TypeName.SHORT,
                    TypeName.INT,
                    TypeName.LONG,
                    TypeName.CHAR,
                    TypeName.FLOAT,
                    TypeName.DOUBLE)
            .collect(Collectors.toMap(TypeName::toString, type -> type));

    private JavaTypes() {}

    static ClassName of(ClassId id) {
        ClassName name = ClassName.get(id.packageName(), id.topLevelName());
        for (String nested : id.simpleNames().subList(1, id.simpleNames().size())) {
            name = name.nestedClass(nested);
        }
        return name;
    }

    static TypeName of(TypeRef type) {
        if (type instanceof TypeRef.Named named) {
            List<TypeName> arguments =
                    named.arguments().stream().map(JavaTypes::of).toList();
            if (named.owner() != null) {
                return ((ParameterizedTypeName) of(named.owner()))
                        .nestedClass(named.id().simpleName(), arguments);
            }
            return arguments.isEmpty()
                    ? of(named.id())
                    : ParameterizedTypeName.get(of(named.id()), arguments.toArray(new TypeName[0]));
        }
        if (type instanceof TypeRef.Array array) {
            return ArrayTypeName.of(of(array.component()));
        }
        if (type instanceof TypeRef.Wildcard wildcard) {
            TypeName bound = of(wildcard.bound());
            return wildcard.upper() ? WildcardTypeName.subtypeOf(bound) : WildcardTypeName.supertypeOf(bound);
        }
        return Objects.requireNonNull(PRIMITIVES.get(type.toString()));
    }

    static TypeName nullable(ClassName type, Libraries libraries) {
        return libraries.jspecify() ? type.annotated(NULLABLE) : type;
    }

    /** Returns a text of the declaration as {@link Descriptor.Builder} takes it, so that relocation leaves it alone. */
    static CodeBlock quoted(Object text) {
        return CodeBlock.of("$S", QuotedText.quote(text.toString()));
    }

    /** Returns one element of the array named {@code values}, as the given type. */
    static CodeBlock valueAt(int index, TypeRef type) {
        return type.equals(TypeRef.Named.OBJECT)
                ? CodeBlock.of("values[$L]", index)
                : CodeBlock.of("($T) values[$L]", of(type), index);
    }
}
