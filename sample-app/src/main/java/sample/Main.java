package sample;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.errata.Err;
import dev.errata.Errors;
import dev.errata.annotations.Fails;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ScopeType;
import sample.config.Config;
import sample.config.InvalidSetting;
import sample.config.UnknownSetting;
import sample.imports.ImportCommand;
import sample.users.Unreachable;

/** The sample's command line. */
@Command(
        name = "directory",
        description = "A small user directory. With no command, it shows each of its errors.",
        exitCodeOnInvalidInput = 64, // EX_USAGE
        scope = ScopeType.INHERIT)
public final class Main implements Callable<Integer> {
    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            description = "Shows this help.",
            scope = ScopeType.INHERIT)
    boolean help;

    @Option(names = "--verbose", description = "Adds the full report to a failure.", scope = ScopeType.INHERIT)
    boolean verbose;

    private final Map<String, String> environment;
    private final PrintWriter out;
    private final PrintWriter err;

    Main(Map<String, String> environment, PrintWriter out, PrintWriter err) {
        this.environment = environment;
        this.out = out;
        this.err = err;
    }

    public static void main(String[] args) {
        int code = new Main(
                        System.getenv(),
                        new PrintWriter(System.out, true, UTF_8),
                        new PrintWriter(System.err, true, UTF_8))
                .run(args);
        if (code != 0) {
            System.exit(code);
        }
    }

    int run(String... args) {
        return new CommandLine(this)
                .setOut(out)
                .setErr(err)
                .setExecutionExceptionHandler((e, command, parsed) -> finish(Errors.from(e)))
                .execute(args);
    }

    @Override
    @Fails({InvalidSetting.class, UnknownSetting.class, Unreachable.class})
    public Integer call() throws IOException {
        new Tour(out).run();
        return 0;
    }

    @Command(name = "import", description = "Adds the users of a CSV file with name and email columns.")
    int importFile(@Parameters(paramLabel = "FILE") Path file) {
        Err failure = Config.load(Path.of("directory.properties"), environment)
                .fold(config -> ImportCommand.run(file, config, out), bad -> bad);
        return finish(failure);
    }

    private int finish(@Nullable Err failure) {
        Errors.print(failure, verbose, err::println);
        return Errors.exitStatus(failure);
    }
}
