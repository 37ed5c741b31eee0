package dev.errata.internal.cli;

import dev.errata.internal.map.report.MapCheck;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(name = "check", description = "Fails if an endpoint can fail in a way that a committed map lacks.")
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
final class CheckCommand implements Callable<Integer> {
    @Spec
    CommandSpec spec;

    @Option(names = "--against", required = true, paramLabel = "FILE", description = "What map --format json wrote.")
    Path against;

    @Mixin
    InputOptions input;

    @Override
    public Integer call() {
        MapCheck check = MapCheck.of(MapCheck.read(against), input.map());
        spec.commandLine().getOut().print(check.report());
        return check.passed() ? Main.DONE : Main.FINDINGS;
    }
}
