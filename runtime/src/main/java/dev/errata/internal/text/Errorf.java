package dev.errata.internal.text;

import dev.errata.Err;
import dev.errata.internal.Limits;
import dev.errata.internal.grammar.FormatSyntax;
import dev.errata.internal.link.ErrorfLink;
import dev.errata.internal.link.ExceptionLink;
import dev.errata.internal.link.OwnLink;
import dev.errata.internal.model.Exposure;
import dev.errata.internal.safe.SafeText;
import dev.errata.internal.safe.UserCode;
import dev.errata.internal.value.Inspection;
import dev.errata.spi.Declared;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Implements {@code Errors.errorf}, one specifier at a time, so that a bad one spoils nothing else. */
public final class Errorf {
    private final @Nullable Object[] args;
    private final List<ErrorfLink.Cause> causes = new ArrayList<>(1);
    private final StringBuilder text = new StringBuilder(48);
    private int argumentsUsed;
    private boolean reordered;

    private Errorf(@Nullable Object[] args) {
        this.args = args;
    }

    public static Err format(String format, @Nullable Object[] args) {
        return new Errorf(args).build(ParsedFormat.of(format).pieces());
    }

    private Err build(List<FormatSyntax.Piece> pieces) {
        for (FormatSyntax.Piece piece : pieces) {
            if (piece instanceof FormatSyntax.Specifier specifier) {
                add(specifier);
            } else {
                addText(piece instanceof FormatSyntax.Verbatim verbatim ? verbatim.text() : "%");
            }
        }
        // As in Go, a format that numbers its arguments may leave some out on purpose.
        for (int i = argumentsUsed; i < args.length && !reordered; i++) {
            addText(" %!(extra " + textOf(args[i]) + ")");
        }
        return new ErrorfLink(SafeText.cutPastLimit(text.toString()), causes);
    }

    private void add(FormatSyntax.Specifier specifier) {
        if (!specifier.takesArgument()) {
            addText(apply(specifier.options(), specifier.conversion(), ""));
            return;
        }
        reordered |= specifier.numbered();
        argumentsUsed = Math.max(argumentsUsed, specifier.argument() + 1);
        if (specifier.argument() < 0 || specifier.argument() >= args.length) {
            addText("%!" + specifier.conversion() + "(missing)");
            return;
        }
        Object arg = args[specifier.argument()];
        Err cause = specifier.wraps() ? errorOf(arg) : null;
        if (cause != null) {
            addCause(specifier.options(), cause);
        } else if (arg instanceof String plain
                && specifier.is('s')
                && specifier.options().isEmpty()) {
            addText(plain);
        } else if (arg instanceof Integer whole
                && specifier.is('d')
                && specifier.options().isEmpty()) {
            text.append(whole.intValue());
        } else {
            String number = NumberText.of(specifier, arg);
            addText(number != null ? number : apply(specifier.options(), specifier.conversion(), arg));
        }
    }

    private void addCause(String options, Err cause) {
        causes.add(new ErrorfLink.Cause(cause, options.isEmpty() ? text.length() : ErrorfLink.COPIED));
        if (!options.isEmpty()) {
            addText(apply(options, "s", cause));
        }
    }

    private void addText(String more) {
        if (text.length() <= Limits.MESSAGE_LENGTH) {
            text.append(more);
        }
    }

    private static String apply(String options, String conversion, @Nullable Object arg) {
        Object value = conversion.equalsIgnoreCase("s") ? printable(arg) : arg;
        String text = UserCode.call(value, () -> String.format(Locale.ROOT, "%" + options + conversion, value));
        return text != null ? text : "%!" + conversion + "(" + textOf(arg) + ")";
    }

    /** Returns the argument itself if its own {@code toString} is right for a message, and otherwise our text for it. */
    private static @Nullable Object printable(@Nullable Object arg) {
        if (arg == null || errorOf(arg) != null) {
            return arg == null ? null : textOf(arg);
        }
        Inspection inspection = Inspection.of(arg, List.of());
        boolean plain = inspection != null && inspection.exposure() != Exposure.SENSITIVE && !inspection.needsOwnText();
        return plain ? arg : ValueText.unescaped(arg, List.of());
    }

    private static String textOf(@Nullable Object arg) {
        Err error = errorOf(arg);
        return error != null ? FullMessage.of(error) : ValueText.of(arg);
    }

    private static @Nullable Err errorOf(@Nullable Object arg) {
        // JDK 17 remembers one interface for each class, and the rest of the runtime asks a record for this one.
        if (!(arg instanceof OwnLink) && arg instanceof Declared declared) {
            return declared;
        }
        if (arg instanceof Throwable exception) {
            return ExceptionLink.of(exception);
        }
        return arg instanceof Err err ? err : null;
    }
}
