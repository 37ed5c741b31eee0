package dev.errata.internal.cli;

import dev.errata.internal.map.report.Escapes;
import java.io.Console;
import java.io.PrintWriter;
import java.io.Writer;

/** One line that says what is being done, and is wiped at the end. Only a terminal gets it. */
final class Progress implements AutoCloseable {
    /** A line that wraps could not be wiped. */
    private static final int WIDTH = 72;

    private final PrintWriter terminal;

    Progress(PrintWriter terminal) {
        this.terminal = terminal;
    }

    @SuppressWarnings("SystemConsoleNull") // Both answers are allowed for.
    static Progress onTerminal() {
        Console console = System.console();
        return new Progress(
                console != null && isTerminal(console) ? console.writer() : new PrintWriter(Writer.nullWriter()));
    }

    /** From Java 22 there can be a console with no terminal, and a new method says so. */
    private static boolean isTerminal(Console console) {
        try {
            return (boolean) Console.class.getMethod("isTerminal").invoke(console);
        } catch (ReflectiveOperationException beforeJava22) {
            return true;
        }
    }

    void show(String doing, String subject) {
        String text = Escapes.terminal(subject);
        String line = doing + " " + text.substring(Math.max(0, text.length() + doing.length() + 1 - WIDTH));
        terminal.print(line + " ".repeat(WIDTH - line.length()) + "\r");
        terminal.flush();
    }

    @Override
    public void close() {
        show("", "");
    }
}
