package dev.errata.internal.cli;

import dev.errata.internal.map.FailureMap;
import dev.errata.internal.map.report.MapReport;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(name = "map", description = "Lists each endpoint and its failures.")
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
final class MapCommand implements Callable<Integer> {
    enum Format {
        TEXT,
        JSON,
        MARKDOWN
    }

    @Spec
    CommandSpec spec;

    @Option(names = "--format", paramLabel = "text|json|markdown", description = "The default is text.")
    Format format = Format.TEXT;

    @Mixin
    InputOptions input;

    @Override
    public Integer call() {
        FailureMap map = input.map();
        String report = switch (format) {
            case TEXT -> MapReport.text(map);
            case JSON -> MapReport.json(map);
            case MARKDOWN -> MapReport.markdown(map);
        };
        spec.commandLine().getOut().print(report);
        return Main.DONE;
    }
}
