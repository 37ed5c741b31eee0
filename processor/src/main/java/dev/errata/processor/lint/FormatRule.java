package dev.errata.processor.lint;

import com.sun.source.util.TreePath;
import dev.errata.processor.check.Rule;
import dev.errata.processor.check.Wording;
import java.math.BigInteger;
import java.util.BitSet;
import java.util.IllegalFormatException;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/** The rule {@code bad-format}. An argument fits if a value of its static type could. */
final class FormatRule {
    /** Groups: index, flags, width and precision, conversion. A lone percent sign matches with none. */
    private static final Pattern SPECIFIER =
            Pattern.compile("%(?:(?:(\\d{1,5})\\$)?([-#+ 0,(<]*)(\\d{0,5}(?:\\.\\d{1,5})?)([tT]?[a-zA-Z%]))?");

    /** What a conversion takes: in words, as classes (none for any), and as a value to try its flags on. */
    @SuppressWarnings("ImmutableEnumChecker") // The lists and samples are immutable.
    private enum Operand {
        ERROR("an Err or a Throwable", List.of(Code.ERR, Code.THROWABLE), ""),
        WHOLE("a whole number", jdk("lang.Integer lang.Long lang.Byte lang.Short math.BigInteger"), BigInteger.ONE),
        DECIMAL("a decimal number", jdk("lang.Double lang.Float math.BigDecimal"), 1.0),
        CHARACTER("a character", jdk("lang.Character lang.Byte lang.Short lang.Integer"), 'c'),
        TIME("a date or a time", jdk("lang.Long util.Date util.Calendar time.temporal.TemporalAccessor"), 0L),
        ANY("anything", List.of(), "");

        final String words;
        final List<String> classes;
        final Object sample;

        Operand(String words, List<String> classes, Object sample) {
            this.words = words;
            this.classes = classes;
            this.sample = sample;
        }

        static Operand of(char conversion) {
            return switch (Character.toLowerCase(conversion)) {
                case 'w' -> ERROR;
                case 'd', 'o', 'x' -> WHOLE;
                case 'e', 'f', 'g', 'a' -> DECIMAL;
                case 'c' -> CHARACTER;
                case 't' -> TIME;
                default -> ANY;
            };
        }

        private static List<String> jdk(String names) {
            return List.of(("java." + names.replace(" ", " java.")).split(" ", -1));
        }
    }

    private FormatRule() {}

    static void check(TreePath call, Code code) {
        if (!code.calls(call, Code.ERRORS, "errorf")) {
            return;
        }
        List<TreePath> all = Syntax.arguments(call);
        String format = Syntax.constant(all.get(0), code.trees);
        List<TreePath> args = all.subList(1, all.size());
        boolean spread = args.size() == 1
                && code.typeOf(args.get(0)) instanceof ArrayType array
                && !array.getComponentType().getKind().isPrimitive();
        String fault = format == null || spread ? null : faultOf(format, args, code);
        if (fault != null) {
            code.report(Rule.BAD_FORMAT, all.get(0), fault);
        }
    }

    private static @Nullable String faultOf(String format, List<TreePath> args, Code code) {
        BitSet used = new BitSet();
        int ordinary = 0;
        int index = -1;
        for (Matcher specifier = SPECIFIER.matcher(format); specifier.find(); ) {
            String conversion = specifier.group(4);
            if (conversion == null || !isValid(specifier)) {
                return Wording.quote(specifier.group()) + " is not a format specifier: write %% for a percent sign";
            }
            if (conversion.equals("%") || conversion.equals("n")) {
                continue;
            }
            if (!specifier.group(2).contains("<")) {
                index = specifier.group(1) == null ? ordinary++ : Integer.parseInt(specifier.group(1)) - 1;
            }
            if (index < 0 || index >= args.size()) {
                return Wording.quote(specifier.group()) + " has no argument: pass one, or write %% for a percent sign";
            }
            used.set(index);
            Operand operand = Operand.of(conversion.charAt(0));
            TypeMirror type = code.typeOf(args.get(index));
            if (type != null && !fits(type, operand, code)) {
                return Wording.quote(specifier.group()) + " needs " + operand.words + ", not " + type
                        + ": use %s for its text";
            }
        }
        int unused = used.nextClearBit(0);
        return unused < args.size() ? "argument " + (unused + 1) + " is not used: add a %s or %w for it" : null;
    }

    private static boolean isValid(Matcher specifier) {
        String conversion = specifier.group(4);
        String options = specifier.group(2).replace("<", "") + specifier.group(3);
        if (options.isEmpty() && conversion.length() == 1 && "wsd".contains(conversion)) {
            return true; // Nearly all are these, and trying one is the slowest part of the plugin.
        }
        boolean text = conversion.equalsIgnoreCase("s"); // The flag # is for a Formattable.
        try {
            String unused = String.format(
                    Locale.ROOT,
                    "%" + (text ? options.replace("#", "") : options) + (conversion.equals("w") ? "s" : conversion),
                    Operand.of(conversion.charAt(0)).sample);
            return true;
        } catch (IllegalFormatException ignored) {
            return false;
        }
    }

    private static boolean fits(TypeMirror type, Operand operand, Code code) {
        TypeElement actual = code.classOf(type);
        if (operand.classes.isEmpty() || actual == null) {
            return operand.classes.isEmpty() || type.getKind() != TypeKind.ARRAY;
        }
        for (String wanted : operand.classes) {
            if (code.is(type, wanted)) {
                return true;
            }
        }
        String name = actual.getQualifiedName().toString();
        // A declared error's interface, or one that it extends, is implemented by an Err.
        boolean usersInterface = actual.getKind().isInterface() && !name.startsWith("java.");
        return (usersInterface && operand == Operand.ERROR)
                || name.equals("java.lang.Object")
                || operand.classes.stream()
                        .map(code.elements::getTypeElement)
                        .anyMatch(wanted -> wanted != null && code.is(wanted.asType(), name));
    }
}
