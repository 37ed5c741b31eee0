package dev.errata.internal.maven;

import dev.errata.internal.map.FailureMap;
import dev.errata.internal.map.report.MapCheck;
import java.io.File;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.plugins.annotations.ResolutionScope;

/** Fails the build if an endpoint can fail in a way that the committed map lacks. */
@Mojo(
        name = "check",
        defaultPhase = LifecyclePhase.VERIFY,
        requiresDependencyResolution = ResolutionScope.COMPILE_PLUS_RUNTIME,
        threadSafe = true)
@SuppressWarnings("NullAway.Init") // Maven sets the fields.
public final class CheckMojo extends AnalysingMojo {
    /** The committed map. */
    @Parameter(property = "errata.against", defaultValue = "${project.basedir}/errata-map.json")
    File against;

    @Override
    void use(FailureMap map) throws MojoFailureException {
        String remedy = " To write it, run: mvn compile errata:map -Derrata.output=" + against;
        if (!against.exists()) {
            throw new MojoFailureException("There is no committed map." + remedy);
        }
        MapCheck check = MapCheck.of(MapCheck.read(against.toPath()), map);
        check.report().lines().forEach(check.passed() ? getLog()::info : getLog()::error);
        if (!check.passed()) {
            throw new MojoFailureException("The committed map lacks the failures above." + remedy);
        }
    }
}
