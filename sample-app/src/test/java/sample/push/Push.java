package sample.push;

import dev.errata.Errors;
import dev.errata.Kind;
import dev.errata.Result;
import dev.errata.annotations.ErrorType;
import java.io.IOException;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import sample.push.PushErrors.SignedOutError;

/** The program of {@code docs/integrations/command-line.md}. */
@Command(name = "push")
public final class Push implements Runnable {
    @ErrorType(kind = Kind.UNAUTHENTICATED, message = "not signed in to {host}", hint = "run login {host} first")
    interface SignedOut {
        String host();
    }

    @Option(names = "--verbose")
    boolean verbose;

    @Parameters
    String host;

    public static void main(String[] args) {
        Push app = new Push();
        CommandLine commandLine = new CommandLine(app).setExecutionExceptionHandler((e, command, parsed) -> {
            Errors.print(e, app.verbose, command.getErr()::println);
            return Errors.exitStatus(e);
        });
        System.exit(commandLine.execute(args));
    }

    @Override
    public void run() {
        System.out.println(push().orElseThrow());
    }

    private Result<String> push() {
        return switch (host) {
            case "home" -> Result.ok("pushed");
            case "bug" -> throw new IllegalStateException("no branch");
            default ->
                Result.failure(new SignedOutError(host)
                        .causedBy(new IOException("token expired"))
                        .wrap("push"));
        };
    }
}
