package dev.errata.internal.cli;

import static java.util.stream.Collectors.joining;

import dev.errata.internal.map.Analysis;
import dev.errata.internal.map.FailureMap;
import dev.errata.internal.map.input.BadInputException;
import dev.errata.internal.map.input.Inputs;
import dev.errata.internal.map.input.Program;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The classes that a command works on. A command declares its own parameters first, with the index {@code 0+}. */
final class InputOptions {
    @Parameters(
            index = "0+",
            arity = "1..*",
            paramLabel = "PATH",
            description = "A jar, a Boot jar, a war, or a folder of classes or of jars.")
    List<Path> paths = new ArrayList<>();

    @Option(
            names = "--include",
            split = ",",
            paramLabel = "NAME",
            description = "Also looks into this package or nested jar, as in com.acme or billing-*.jar."
                    + " Nested jars that share the application's root package need no mention.")
    List<String> include = new ArrayList<>();

    @Option(
            names = "--exclude",
            split = ",",
            paramLabel = "NAME",
            description = "Does not look into this package or jar.")
    List<String> exclude = new ArrayList<>();

    private @Nullable Program program;

    /** Returns what the paths hold, which is read once. */
    Program program() {
        if (program == null) {
            try (Progress progress = Progress.onTerminal()) {
                program = Inputs.read(paths, include, exclude, place -> progress.show("Reading", place));
            }
        }
        return program;
    }

    Analysis analyse() {
        return withProgress("Surveying", () -> new Analysis(program()));
    }

    /** Returns the map, or throws {@link BadInputException} if it has no endpoint. */
    FailureMap map() {
        return mapOf(analyse());
    }

    FailureMap mapOf(Analysis analysis) {
        FailureMap map = withProgress("Following calls in", analysis::map);
        if (map.endpoints().isEmpty()) {
            throw new BadInputException(
                    "no endpoint of Spring MVC, WebFlux or Jakarta REST was found in "
                            + paths.stream().map(Path::toString).collect(joining(", ")) + " (classes looked into: "
                            + program().classes().size() + "). If they are in a nested jar, name it with --include.",
                    null);
        }
        return map;
    }

    private <T> T withProgress(String doing, Supplier<T> work) {
        int classes = program().classes().size();
        try (Progress progress = Progress.onTerminal()) {
            progress.show(doing, classes + " classes");
            return work.get();
        }
    }
}
