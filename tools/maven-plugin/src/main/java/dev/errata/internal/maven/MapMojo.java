package dev.errata.internal.maven;

import dev.errata.internal.map.FailureMap;
import dev.errata.internal.map.report.MapReport;
import dev.errata.internal.openapi.StoredMap;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.plugins.annotations.ResolutionScope;

/** Writes how each endpoint can fail, as JSON. */
@Mojo(
        name = "map",
        defaultPhase = LifecyclePhase.PROCESS_CLASSES,
        requiresDependencyResolution = ResolutionScope.COMPILE_PLUS_RUNTIME,
        threadSafe = true)
@SuppressWarnings("NullAway.Init") // Maven sets the fields.
public final class MapMojo extends AnalysingMojo {
    /** The file to write. By default it goes into the jar, where the OpenAPI document is made from it. */
    @Parameter(property = "errata.output", defaultValue = "${project.build.outputDirectory}/" + StoredMap.RESOURCE)
    File output;

    @Override
    void use(FailureMap map) throws MojoFailureException {
        Path file = output.toPath();
        try {
            Files.createDirectories(file.resolveSibling(""));
            Files.writeString(file, MapReport.json(map));
        } catch (IOException e) {
            throw new MojoFailureException(file + " cannot be written: " + e, e);
        }
        getLog().info("Wrote the failure map to " + file);
    }
}
