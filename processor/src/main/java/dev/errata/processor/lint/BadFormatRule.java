package dev.errata.processor.lint;

import com.google.auto.service.AutoService;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.util.TreePath;
import dev.errata.internal.grammar.FormatSyntax;
import dev.errata.processor.diagnostic.Level;
import dev.errata.processor.diagnostic.RuleDescription;
import dev.errata.processor.diagnostic.Wording;
import dev.errata.processor.source.Syntax;
import java.math.BigInteger;
import java.util.BitSet;
import java.util.IllegalFormatException;
import java.util.List;
import java.util.Locale;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;

/** An argument fits if a value of its static type could. */
@AutoService(RuleDescription.class)
public final class BadFormatRule extends LintRule {
    /** What a conversion takes: in words, as classes (none for any), and as a value to try its flags on. */
    @SuppressWarnings("ImmutableEnumChecker") // The lists and samples are immutable.
    private enum Operand {
        ERROR("an Err or a Throwable", List.of(LintContext.ERR, LintContext.THROWABLE), ""),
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

    public BadFormatRule() {
        super("bad-format", Level.ERROR, "arguments that do not fit their format", List.of(MethodInvocationTree.class));
    }

    @Override
    List<Finding> check(TreePath call, LintContext context) {
        if (!context.calls(call, LintContext.ERRORS, "errorf")) {
            return List.of();
        }
        List<TreePath> all = Syntax.arguments(call);
        String format = Syntax.constant(all.get(0), context.trees);
        List<TreePath> args = all.subList(1, all.size());
        boolean spread = args.size() == 1
                && context.typeOf(args.get(0)) instanceof ArrayType array
                && !array.getComponentType().getKind().isPrimitive();
        return format == null || spread ? List.of() : checkFormat(all.get(0), format, args, context);
    }

    private static List<Finding> checkFormat(TreePath at, String format, List<TreePath> args, LintContext context) {
        BitSet used = new BitSet();
        List<Finding> lesser = List.of();
        for (FormatSyntax.Piece piece : FormatSyntax.parse(format)) {
            if (piece instanceof FormatSyntax.Verbatim) {
                continue;
            }
            if (!(piece instanceof FormatSyntax.Specifier specifier)) {
                return found(at, notASpecifier("%"));
            }
            if (!isValid(specifier)) {
                return found(at, notASpecifier(specifier.source()));
            }
            if (!specifier.takesArgument()) {
                continue;
            }
            int index = specifier.argument();
            if (index < 0 || index >= args.size()) {
                return found(
                        at,
                        Wording.quote(specifier.source())
                                + " has no argument: pass one, or write %% for a percent sign");
            }
            used.set(index);
            Operand operand = Operand.of(specifier.conversion().charAt(0));
            TypeMirror type = context.typeOf(args.get(index));
            if (type != null && !fits(type, operand, context)) {
                return found(
                        at,
                        Wording.quote(specifier.source()) + " needs " + operand.words + ", not " + type
                                + ": use %s for its text");
            }
            if (operand == Operand.ERROR && context.is(type, LintContext.RESULT)) {
                lesser = List.of(Finding.warning(
                        at, Wording.quote(specifier.source()) + " needs an error, not a Result: pass its err()"));
            }
        }
        int unused = used.nextClearBit(0);
        return unused < args.size()
                ? found(at, "argument " + (unused + 1) + " is not used: add a %s or %w for it")
                : lesser;
    }

    private static String notASpecifier(String text) {
        return Wording.quote(text) + " is not a format specifier: write %% for a percent sign";
    }

    private static boolean isValid(FormatSyntax.Specifier specifier) {
        String conversion = specifier.conversion();
        String options = specifier.options();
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

    private static boolean fits(TypeMirror type, Operand operand, LintContext context) {
        TypeElement actual = context.classOf(type);
        if (operand.classes.isEmpty() || actual == null) {
            return operand.classes.isEmpty() || type.getKind() != TypeKind.ARRAY;
        }
        for (String wanted : operand.classes) {
            if (context.is(type, wanted)) {
                return true;
            }
        }
        String name = actual.getQualifiedName().toString();
        // A declared error's interface, or one that it extends, is implemented by an Err.
        boolean usersInterface = actual.getKind().isInterface() && !name.startsWith("java.");
        return (usersInterface && operand == Operand.ERROR)
                || name.equals("java.lang.Object")
                || operand.classes.stream()
                        .map(context.elements::getTypeElement)
                        .anyMatch(wanted -> wanted != null && context.is(wanted.asType(), name));
    }
}
