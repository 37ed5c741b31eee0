package dev.errata.internal.quarkus.deployment;

import dev.errata.http.ErrorFormat;
import io.smallrye.openapi.api.OpenApiConfig;
import io.smallrye.openapi.runtime.io.schema.SchemaFactory;
import io.smallrye.openapi.runtime.scanner.spi.AnnotationScannerContext;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.microprofile.config.ConfigProvider;
import org.eclipse.microprofile.openapi.models.OpenAPI;
import org.eclipse.microprofile.openapi.models.media.Schema;
import org.jboss.jandex.DotName;
import org.jboss.jandex.FieldInfo;
import org.jboss.jandex.IndexView;
import org.jboss.jandex.MethodInfo;
import org.jboss.jandex.Type;

/**
 * The body of the application's {@link ErrorFormat}. No bean exists while the document is made, so all that is known of
 * it is the type that its producer declares.
 *
 * @param scanned holds the schemas that the body refers to
 */
record FormatBody(Schema schema, OpenAPI scanned) {
    private static final DotName FORMAT = DotName.createSimple(ErrorFormat.class);

    static Optional<FormatBody> in(IndexView index) {
        return index.getKnownUsers(FORMAT).stream()
                .flatMap(owner -> Stream.concat(
                        owner.methods().stream()
                                .filter(method -> !method.declaredAnnotations().isEmpty())
                                .map(MethodInfo::returnType),
                        owner.fields().stream()
                                .filter(field -> field.hasAnnotation("jakarta.enterprise.inject.Produces"))
                                .map(FieldInfo::type)))
                .filter(type -> type.name().equals(FORMAT) && type.kind() == Type.Kind.PARAMETERIZED_TYPE)
                .findFirst()
                .map(format -> of(format.asParameterizedType().arguments().get(0), index));
    }

    private static FormatBody of(Type body, IndexView index) {
        AnnotationScannerContext scanner = new AnnotationScannerContext(
                index,
                Thread.currentThread().getContextClassLoader(),
                OpenApiConfig.fromConfig(ConfigProvider.getConfig()));
        return new FormatBody(SchemaFactory.typeToSchema(scanner, body), scanner.getOpenApi());
    }
}
