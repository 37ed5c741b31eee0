package dev.errata.internal.maven;

import dev.errata.internal.map.Analysis;
import dev.errata.internal.map.FailureMap;
import dev.errata.internal.map.input.BadInputException;
import dev.errata.internal.map.input.BuildInputs;
import dev.errata.internal.map.report.Escapes;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.apache.maven.plugin.AbstractMojo;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.Parameter;

/** A goal that makes the project's failure map. */
@SuppressWarnings("NullAway.Init") // Maven sets the fields.
public abstract class AnalysingMojo extends AbstractMojo {
    /** Packages, or names of jars. A dependency that has one is looked into, whatever its root package. */
    @Parameter(property = "errata.includes")
    List<String> includes = List.of();

    /** Packages, or names of jars, not to look into. */
    @Parameter(property = "errata.excludes")
    List<String> excludes = List.of();

    /** Whether to do nothing. */
    @Parameter(property = "errata.skip", defaultValue = "false")
    boolean skip;

    @Parameter(defaultValue = "${project.packaging}", readonly = true)
    String packaging;

    @Parameter(defaultValue = "${project.build.outputDirectory}", readonly = true)
    File classes;

    @Parameter(defaultValue = "${project.compileClasspathElements}", readonly = true)
    List<String> compileClassPath;

    @Parameter(defaultValue = "${project.runtimeClasspathElements}", readonly = true)
    List<String> runtimeClassPath;

    abstract void use(FailureMap map) throws MojoFailureException;

    @Override
    public final void execute() throws MojoFailureException {
        if (skip || packaging.equals("pom")) {
            getLog().info("Skipped");
            return;
        }
        if (!classes.isDirectory()) {
            throw new MojoFailureException(classes + " does not exist: compile the project first");
        }
        try {
            FailureMap map = new Analysis(BuildInputs.read(classes.toPath(), dependencies(), includes, excludes)).map();
            if (map.endpoints().isEmpty()) {
                throw new MojoFailureException("no endpoint of Spring MVC, WebFlux or Jakarta REST was found."
                        + " Name the dependency that has them in <includes>, or set errata.skip for this module.");
            }
            use(map);
        } catch (BadInputException e) {
            throw new MojoFailureException(Escapes.terminal(String.valueOf(e.getMessage())), e);
        }
    }

    /** A class path may also name a native library, or the folder of a module that has no classes. */
    private List<Path> dependencies() {
        return Stream.concat(runtimeClassPath.stream(), compileClassPath.stream())
                .distinct()
                .map(Path::of)
                .filter(path -> !path.equals(classes.toPath()))
                .filter(path -> Files.isDirectory(path) || path.toString().endsWith(".jar"))
                .toList();
    }
}
