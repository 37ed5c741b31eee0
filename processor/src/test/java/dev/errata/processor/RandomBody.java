package dev.errata.processor;

import java.util.List;
import java.util.Random;

/**
 * Writes random methods from the constructs that the docs say are followed. Their choices come from {@code Dice}, so
 * that running one many times takes many of its paths.
 */
final class RandomBody {
    private static final List<String> ERRORS =
            List.of("ERR_NOT_FOUND", "new MissingError(1)", "ERR_LOCKED", "ERR_BUSY", "ERR_ODD");
    private static final List<String> NAMES = List.of("NotFound", "Missing", "Locked", "Busy", "Odd");

    private final Random random;
    private final List<String> helpers;
    private int names;

    RandomBody(Random random, List<String> helpers) {
        this.random = random;
        this.helpers = helpers;
    }

    /** Returns the body of a method that returns an {@code Err}, and has one as its parameter {@code given}. */
    String write(String given) {
        return "{ Err a = " + given + "; Err b = " + error(1, List.of("a")) + "; List<Err> all = new ArrayList<>(); "
                + statement(2) + statement(2) + "return " + error(2, List.of("a", "b", "Errors.join(all)")) + "; }\n";
    }

    private String statement(int depth) {
        List<String> locals = List.of("a", "b");
        String local = pick(locals);
        String name = "v" + names++;
        return switch (random.nextInt(depth == 0 ? 4 : 11)) {
            case 0 -> local + " = " + error(2, locals) + ";";
            case 1 -> "if (" + condition(locals) + ") { return " + error(1, locals) + "; }";
            case 2 -> "if (" + condition(locals) + " && " + local + " != null) { throw " + local + ".toException(); }";
            case 3 -> "all.add(" + error(1, locals) + ");";
            case 4 ->
                "if (" + condition(locals) + ") { " + statement(depth - 1) + " } else { " + statement(depth - 1) + " }";
            case 5 ->
                "while (Dice.roll()) { " + statement(depth - 1) + " if (" + condition(locals) + ") { "
                        + pick(List.of("break", "continue")) + "; } " + statement(depth - 1) + " }";
            case 6 ->
                "try { " + statement(depth - 1) + statement(depth - 1) + " } catch (" + pick(NAMES) + "Exception "
                        + name + ") { "
                        + pick(List.of(
                                "",
                                "throw " + name + ";",
                                local + " = " + name + ".err();",
                                local + " = Errors.wrap(" + name + ", \"x\");"))
                        + " }";
            case 7 -> "try { " + statement(depth - 1) + " } finally { " + statement(0) + " }";
            case 8 ->
                "switch (Dice.roll() ? 1 : 2) { case 1: " + statement(depth - 1) + pick(List.of("", "break;"))
                        + " default: " + statement(0) + " }";
            case 9 ->
                "for (Err " + name + " : new ArrayList<>(all)) { if (" + condition(List.of(name)) + ") { " + local
                        + " = " + name + "; } }";
            default -> result(2, locals) + ".orElseThrow();";
        };
    }

    private String condition(List<String> locals) {
        String local = pick(locals);
        return switch (random.nextInt(8)) {
            case 0, 1 -> "is" + pick(NAMES) + "(" + local + ")";
            case 2 -> "!Errors.is(" + local + ", ERR_BUSY)";
            case 3 -> local + " == null";
            case 4 -> "(" + condition(locals) + pick(List.of(" && ", " || ")) + "Dice.roll())";
            default -> "Dice.roll()";
        };
    }

    /** The locals change, so a lambda is given none of them. */
    private String error(int depth, List<String> locals) {
        if (depth == 0) {
            return locals.isEmpty() || random.nextInt(3) == 0 ? pick(ERRORS) : pick(locals);
        }
        String inner = error(depth - 1, locals);
        String name = "v" + names++;
        return switch (random.nextInt(12)) {
            case 0 -> "(Dice.roll() ? " + inner + " : " + pick(List.of("(Err) null", error(0, locals))) + ")";
            case 1 -> "Errors.join(" + inner + ", " + error(0, locals) + ")";
            case 2 -> "Errors.errorf(\"%s %w\", " + error(0, locals) + ", " + inner + ")";
            case 3 -> pick(List.of("ERR_BUSY", "Errors.of(\"x\")")) + ".causedBy(" + inner + ")";
            case 4 -> "Errors." + pick(List.of("opaque", "withStack")) + "(" + inner + ")";
            case 5, 6 -> result(depth, locals) + ".err()";
            case 7 ->
                "Stream.<Err>of(" + inner + ", " + error(0, locals) + ").filter(" + name + " -> " + name
                        + " != null && " + condition(List.of(name)) + ").findFirst().orElse(null)";
            case 8, 9 ->
                helpers.isEmpty() ? inner : "(Dice.roll() ? " + pick(helpers) + "(" + inner + ") : (Err) null)";
            case 10 ->
                "((Supplier<Err>) () -> { try (var " + name + " = ErrorGroup.collecting(Runnable::run, 1)) { " + name
                        + ".go(() -> " + error(depth - 1, List.of()) + "); return " + name + ".await(); } }).get()";
            default -> inner;
        };
    }

    private String result(int depth, List<String> locals) {
        if (depth == 0) {
            return "Result.fromErr(" + error(0, locals) + ")";
        }
        String inner = result(depth - 1, locals);
        String name = "v" + names++;
        return switch (random.nextInt(7)) {
            case 0 -> inner + ".recover(ShopErrors::is" + pick(NAMES) + ", " + name + " -> null)";
            case 1 ->
                inner + ".recoverWith(" + name + " -> " + condition(List.of(name)) + ", " + name + " -> "
                        + result(0, List.of(name)) + ")";
            case 2 -> inner + ".<Void>flatMap(" + name + " -> " + result(0, List.of()) + ")";
            case 3 ->
                inner + ".mapErr(" + name + " -> "
                        + pick(List.of(name + ".wrap(\"x\")", "ERR_ODD.causedBy(" + name + ")")) + ")";
            case 4 -> "Result.<Void>of(() -> " + result(depth - 1, List.of()) + ".orElseThrow())";
            case 5 ->
                "Result.<Void>run(" + name + " -> { " + name + ".check(" + error(depth - 1, List.of()) + "); return "
                        + name + ".get(" + result(0, List.of()) + "); })";
            default -> inner + ".wrap(\"x\")";
        };
    }

    private String pick(List<String> choices) {
        return choices.get(random.nextInt(choices.size()));
    }
}
