package dev.errata.internal.cli;

import dev.errata.internal.map.Analysis;
import dev.errata.internal.map.adopt.AdoptionSource;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

@Command(name = "adopt", description = "Prints Java source that declares each exception, with the status that it has.")
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
final class AdoptCommand implements Callable<Integer> {
    @Spec
    CommandSpec spec;

    @Mixin
    InputOptions input;

    @Override
    public Integer call() {
        Analysis analysis = input.analyse();
        String source = AdoptionSource.of(input.program(), analysis, input.mapOf(analysis));
        spec.commandLine().getOut().print(source);
        return Main.DONE;
    }
}
