package dev.errata;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads the format of {@link Errors#errorf} one specifier at a time, so that a bad one spoils nothing else. */
final class FormatParser {
    /** Groups: index, flags, width and precision, conversion. Five digits keep a typo from filling the heap. */
    private static final Pattern SPECIFIER =
            Pattern.compile("%(?:(\\d{1,5})\\$)?([-#+ 0,(<]*)(\\d{0,5}(?:\\.\\d{1,5})?)([tT]?[a-zA-Z%])");

    private final @Nullable Object[] args;
    private final List<Object> pieces = new ArrayList<>();
    private final List<Object> causes = new ArrayList<>();
    private int ordinary;
    private int previous = -1;
    private boolean reordered;

    private FormatParser(@Nullable Object[] args) {
        this.args = args;
    }

    static Err parse(String format, @Nullable Object[] args) {
        FormatParser parser = new FormatParser(args);
        Matcher specifier = SPECIFIER.matcher(format);
        int position = 0;
        while (specifier.find()) {
            parser.addText(format.substring(position, specifier.start()));
            parser.addSpecifier(specifier);
            position = specifier.end();
        }
        parser.addText(format.substring(position));
        for (int i = parser.ordinary; i < args.length && !parser.reordered; i++) {
            parser.addText(" %!(extra " + textOf(args[i]) + ")");
        }
        return new Formatted(parser.pieces.toArray(), parser.causes.toArray());
    }

    private void addSpecifier(Matcher specifier) {
        String conversion = specifier.group(4);
        String flags = specifier.group(2);
        String options = flags.replace("<", "") + specifier.group(3);
        if (conversion.equals("%") || conversion.equals("n")) {
            addText(format(options, conversion, ""));
            return;
        }
        if (!flags.contains("<")) {
            String index = specifier.group(1);
            reordered |= index != null;
            previous = index == null ? ordinary++ : Integer.parseInt(index) - 1;
        }
        if (previous < 0 || previous >= args.length) {
            addText("%!" + conversion + "(missing)");
            return;
        }
        Object arg = args[previous];
        if (conversion.equals("w") && isError(arg)) {
            Err cause = Links.asErr(arg);
            causes.add(cause);
            pieces.add(options.isEmpty() ? cause : format(options, "s", cause));
        } else {
            addText(format(options, conversion, arg));
        }
    }

    private void addText(String text) {
        int last = pieces.size() - 1;
        if (last >= 0 && pieces.get(last) instanceof String before) {
            pieces.set(last, Text.cut(before + text, Text.MESSAGE_LIMIT + 1));
        } else {
            pieces.add(text);
        }
    }

    private static String format(String options, String conversion, @Nullable Object arg) {
        Object value = isError(arg) && conversion.equalsIgnoreCase("s") ? textOf(arg) : arg;
        String text = Guard.call(value, () -> String.format(Locale.ROOT, "%" + options + conversion, value));
        return text != null ? text : "%!" + conversion + "(" + textOf(arg) + ")";
    }

    private static String textOf(@Nullable Object arg) {
        return isError(arg) ? Message.of(arg) : Text.ofValue(arg);
    }

    @Contract("null -> false")
    private static boolean isError(@Nullable Object arg) {
        return arg instanceof Throwable || arg instanceof Err;
    }
}
