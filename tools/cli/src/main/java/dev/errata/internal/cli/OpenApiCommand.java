package dev.errata.internal.cli;

import dev.errata.internal.cli.contract.Contract;
import dev.errata.internal.cli.contract.ContractCheck;
import dev.errata.internal.map.report.Escapes;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(name = "openapi", description = "Lists the failures that an OpenAPI document lacks, and can add them.")
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
final class OpenApiCommand implements Callable<Integer> {
    @Spec
    CommandSpec spec;

    @Option(
            names = "--spec",
            required = true,
            paramLabel = "FILE",
            description = "OpenAPI 3.0 or 3.1, in YAML or JSON.")
    Path document;

    @Option(
            names = "--output",
            paramLabel = "FILE",
            description = "Writes the document there with the failures added. It may be the same file.")
    @Nullable
    Path output;

    @Mixin
    InputOptions input;

    @Override
    public Integer call() {
        ContractCheck check = new ContractCheck(
                Contract.read(document), input.map(), input.program().errors());
        PrintWriter out = spec.commandLine().getOut();
        check.report().forEach(line -> out.println(Escapes.terminal(line)));
        out.flush();
        if (output == null) {
            return check.isComplete() ? Main.DONE : Main.FINDINGS;
        }
        Contract.write(output, check.completed());
        out.println(Escapes.terminal("Wrote " + output + "."));
        return check.canBeCompleted() ? Main.DONE : Main.FINDINGS;
    }
}
