package dev.errata.internal.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.errata.internal.map.input.BadInputException;
import dev.errata.internal.map.report.Escapes;
import java.io.PrintWriter;
import java.util.Arrays;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.ScopeType;

/** Runs one command, and turns whatever goes wrong into a message and an exit status. */
@Command(
        name = "errata",
        description = "Shows how each endpoint of a service can fail, from its class files. It runs none of them.",
        synopsisSubcommandLabel = "COMMAND",
        exitCodeListHeading = "%nExit status:%n",
        exitCodeList = {"0:Done.", "1:A check found something.", "2:Bad input, or no endpoint was found."},
        subcommands = {
            MapCommand.class,
            WhyCommand.class,
            AdoptCommand.class,
            CheckCommand.class,
            OpenApiCommand.class,
        })
public final class Main {
    static final int DONE = 0;
    static final int FINDINGS = 1;
    static final int BAD_INPUT = 2;

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            scope = ScopeType.INHERIT,
            description = "Shows this help.")
    boolean help;

    private Main() {}

    public static void main(String[] args) {
        PrintWriter out = new PrintWriter(System.out, false, UTF_8);
        System.exit(run(out, new PrintWriter(System.err, true, UTF_8), args));
    }

    static int run(PrintWriter out, PrintWriter err, String... args) {
        CommandLine commands = new CommandLine(new Main())
                .setOut(out)
                .setErr(err)
                .setExpandAtFiles(false)
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setExecutionExceptionHandler((failure, command, parsed) -> refuse(err, messageOf(failure)));
        try {
            int status = commands.execute(args);
            return out.checkError() ? refuse(err, "the output could not be written in full") : status;
        } catch (OutOfMemoryError e) {
            return refuse(err, "out of memory: give Java more, as in java -Xmx2g -jar, or --exclude some classes");
        } catch (StackOverflowError e) {
            return refuse(err, "the code is nested too deeply: give Java more stack, as in java -Xss64m -jar");
        }
    }

    private static String messageOf(Exception failure) {
        if (failure instanceof BadInputException) {
            return String.valueOf(failure.getMessage());
        }
        return "a class is damaged in a way that was not foreseen, or this is a bug in Errata: " + failure + " at "
                + Arrays.stream(failure.getStackTrace()).limit(3).toList();
    }

    static int refuse(PrintWriter err, String message) {
        err.println("errata: " + Escapes.terminal(message));
        err.flush();
        return BAD_INPUT;
    }
}
