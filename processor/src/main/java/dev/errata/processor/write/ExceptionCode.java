package dev.errata.processor.write;

import static dev.errata.processor.write.JavaTypes.ERR;
import static dev.errata.processor.write.JavaTypes.ERR_EXCEPTION;
import static dev.errata.processor.write.JavaTypes.STRING;
import static dev.errata.processor.write.JavaTypes.THROWABLE;
import static dev.errata.processor.write.JavaTypes.nullable;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import dev.errata.processor.model.Libraries;
import javax.lang.model.element.Modifier;

/** Writes the exception classes of a domain and of its errors. */
final class ExceptionCode {
    private static final FieldSpec SERIAL_VERSION = FieldSpec.builder(
                    TypeName.LONG, "serialVersionUID", Modifier.PRIVATE, Modifier.STATIC, Modifier.FINAL)
            .initializer("1L")
            .build();

    private static final MethodSpec OPEN_CONSTRUCTOR = carrying()
            .addJavadoc("For generated subclasses.\n@param err the error to carry\n")
            .addModifiers(Modifier.PROTECTED)
            .build();

    private ExceptionCode() {}

    static TypeSpec ofDomain(ClassName name) {
        return exception(name, ERR_EXCEPTION)
                .addJavadoc("Carries an error of this domain, unless its first parent is from another.\n")
                .addMethod(OPEN_CONSTRUCTOR)
                .build();
    }

    static TypeSpec of(GeneratedError target, ClassName domainException, Libraries libraries) {
        ClassName superclass = target.error().parents().stream()
                .findFirst()
                .map(parent -> JavaTypes.of(
                        parent.domain().generated().nested(parent.names().exception())))
                .orElse(domainException);
        TypeSpec.Builder exception = exception(target.exception(), superclass)
                .addJavadoc("Carries an error that $L leads.\n", target.link());
        if (target.error().sentinel()) {
            return exception
                    .addMethod(OPEN_CONSTRUCTOR)
                    .addMethod(MethodSpec.constructorBuilder()
                            .addJavadoc(
                                    "For a hand-written subclass, which keeps its message and counts as this error.\n")
                            .addJavadoc("@param message the message, or null\n@param cause the cause, or null\n")
                            .addModifiers(Modifier.PROTECTED)
                            .addParameter(nullable(STRING, libraries), "message")
                            .addParameter(nullable(THROWABLE, libraries), "cause")
                            .addStatement("super($L.adopt(message, cause))", target.qualifiedDescriptor())
                            .build())
                    .build();
        }
        return exception
                .addModifiers(Modifier.FINAL)
                .addMethod(carrying().addModifiers(Modifier.PRIVATE).build())
                .addMethod(MethodSpec.methodBuilder("error")
                        .addJavadoc("{@return the lead error}\n")
                        .addModifiers(Modifier.PUBLIC)
                        .returns(target.record())
                        .addStatement("return $L.carriedBy(this)", target.qualifiedDescriptor())
                        .build())
                .build();
    }

    private static TypeSpec.Builder exception(ClassName name, ClassName superclass) {
        return TypeSpec.classBuilder(name)
                .addAnnotation(JavaTypes.GENERATED)
                .addModifiers(Modifier.PUBLIC, Modifier.STATIC)
                .superclass(superclass)
                .addField(SERIAL_VERSION);
    }

    private static MethodSpec.Builder carrying() {
        return MethodSpec.constructorBuilder().addParameter(ERR, "err").addStatement("super(err)");
    }
}
