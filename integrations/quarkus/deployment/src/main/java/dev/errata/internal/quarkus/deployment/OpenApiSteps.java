package dev.errata.internal.quarkus.deployment;

import dev.errata.internal.openapi.Catalogues;
import io.quarkus.bootstrap.classloading.QuarkusClassLoader;
import io.quarkus.deployment.Capabilities;
import io.quarkus.deployment.Capability;
import io.quarkus.deployment.annotations.BuildProducer;
import io.quarkus.deployment.annotations.BuildStep;
import io.quarkus.deployment.builditem.CombinedIndexBuildItem;
import io.quarkus.smallrye.openapi.deployment.spi.AddToOpenAPIDefinitionBuildItem;
import io.smallrye.openapi.runtime.util.TypeUtil;
import java.io.IOException;
import java.lang.reflect.Field;
import java.net.URL;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.eclipse.microprofile.config.ConfigProvider;
import org.jboss.jandex.DotName;
import org.jboss.logging.Logger;

/** Describes errors and results in each OpenAPI document, in an application that has SmallRye OpenAPI. */
public final class OpenApiSteps {
    static final Logger LOG = Logger.getLogger("dev.errata.quarkus");

    @BuildStep
    void describeErrors(
            Capabilities capabilities,
            CombinedIndexBuildItem index,
            BuildProducer<AddToOpenAPIDefinitionBuildItem> filters) {
        boolean enabled = ConfigProvider.getConfig()
                .getOptionalValue("errata.openapi.enabled", Boolean.class)
                .orElse(true);
        if (enabled && capabilities.isPresent(Capability.SMALLRYE_OPENAPI)) {
            describeResultsAsTheirValues();
            ErrorDocumenter documenter = new ErrorDocumenter(
                    new Catalogues(catalogueFiles(), LOG::warn),
                    index.getIndex(),
                    capabilities.isPresent(Capability.HIBERNATE_VALIDATOR));
            filters.produce(new AddToOpenAPIDefinitionBuildItem(documenter, null));
        }
    }

    /**
     * SmallRye has a set of the types that it looks through, such as {@code Uni}, but no public way to add one. Only
     * that set gives the status, the media type and the names of schemas that {@code T} itself would have.
     */
    @SuppressWarnings("unchecked") // That is the field's declared type.
    private static void describeResultsAsTheirValues() {
        try {
            Field wrappers = TypeUtil.class.getDeclaredField("wrapperTypes");
            wrappers.setAccessible(true);
            ((Set<DotName>) wrappers.get(null)).add(ReturnTypes.RESULT);
        } catch (ReflectiveOperationException | UnsupportedOperationException e) {
            LOG.warn("This version of SmallRye OpenAPI cannot describe Result<T> as T: use @APIResponseSchema", e);
        }
    }

    private static List<URL> catalogueFiles() {
        List<URL> files = new ArrayList<>();
        QuarkusClassLoader.visitRuntimeResources("META-INF/errata", folder -> {
            try (DirectoryStream<Path> catalogues = Files.newDirectoryStream(folder.getPath(), "*.json")) {
                for (Path catalogue : catalogues) {
                    files.add(catalogue.toUri().toURL());
                }
            } catch (IOException e) {
                LOG.warn("The OpenAPI document lacks the errors of " + folder.getRoot(), e);
            }
        });
        return files;
    }
}
