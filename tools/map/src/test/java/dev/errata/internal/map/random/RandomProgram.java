package dev.errata.internal.map.random;

import static java.util.stream.Collectors.joining;

import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * The source of one application, in a package of its own. Its services are numbered, and each calls mostly those before
 * it. Every branch asks {@code Dice}, so that many runs of an endpoint take its many paths.
 */
final class RandomProgram {
    static final int EXCEPTIONS = 24;
    static final int ENDPOINTS = 6;
    private static final int SERVICES = 8;

    private final Random random;
    private final StringBuilder source = new StringBuilder();
    private int names;

    private RandomProgram(long seed) {
        random = new Random(seed);
    }

    static String sourceOf(String packageName, long seed) {
        return new RandomProgram(seed).write(packageName);
    }

    private String write(String packageName) {
        source.append("""
                package %s;
                import dev.errata.internal.map.random.Dice;
                import java.util.*;
                import java.util.function.*;
                import org.springframework.stereotype.Service;
                import org.springframework.web.bind.annotation.*;
                interface Command { void execute(); }
                interface Executor { void submit(Command command); }
                @Service class DirectExecutor implements Executor {
                    public void submit(Command command) { attempt(command); }
                    private void attempt(Command command) { command.execute(); }
                }
                """.formatted(packageName));
        for (int i = 0; i < EXCEPTIONS; i++) {
            String parent = i > 0 && random.nextInt(3) == 0 ? "E" + random.nextInt(i) : "RuntimeException";
            source.append("""
                    class E%1$d extends %2$s {
                        E%1$d() {}
                        E%1$d(Throwable cause) { initCause(cause); }
                        static RuntimeException make%1$d() { return new E%1$d(); }
                        @Override public Throwable fillInStackTrace() { return this; }
                    }
                    """.formatted(i, parent));
        }
        for (int i = 0; i < SERVICES; i++) {
            source.append(service(i));
        }
        String endpoints = each(
                ENDPOINTS,
                i -> "@GetMapping(\"/e%1$d\") public void e%1$d() { %2$s }\n".formatted(i, block(SERVICES, 2)));
        return source + "@RestController class Api { " + fields() + "\n" + endpoints + "}\n";
    }

    /** The test fills these, as a container would. */
    private static String fields() {
        return "Executor executor; " + each(SERVICES, i -> "S%1$d s%1$d; ".formatted(i));
    }

    private String service(int n) {
        String name = "S" + n;
        return switch (random.nextInt(5)) {
            case 0 -> "@Service class %s { %s void run() { %s } }\n".formatted(name, fields(), block(n, 2));
            case 1 ->
                "interface %s { void run(); }\n".formatted(name)
                        + each(
                                1 + random.nextInt(3),
                                i -> "@Service class %1$sv%2$d implements %1$s { %3$s public void run() { %4$s } }\n"
                                        .formatted(name, i, fields(), block(n, 1)));
            case 2 ->
                "abstract class %s { %s final void run() { %s step(); } abstract void step(); }\n"
                                .formatted(name, fields(), block(n, 1))
                        + each(
                                2,
                                i -> "@Service class %1$sv%2$d extends %1$s { void step() { %3$s } }\n"
                                        .formatted(name, i, block(n, 1)));
            case 3 -> """
                    @Service class %1$s { %2$s void run() { %3$s } }
                    @Service class %1$sv0 extends %1$s { void run() { try { super.run(); } catch (%4$s e) { %5$s } } }
                    """.formatted(name, fields(), block(n, 1), exception(), block(n, 1));
            default -> """
                    interface %1$s { default void run() { try { step(); } catch (%2$s e) { throw new %3$s(e); } } void step(); }
                    @Service class %1$sv0 implements %1$s { %4$s public void step() { %5$s } }
                    """.formatted(name, exception(), exception(), fields(), block(n, 2));
        };
    }

    /** Returns statements that call only the services below a number, unless they recurse. */
    private String block(int below, int depth) {
        return each(1 + random.nextInt(2), i -> statement(below, depth) + "\n");
    }

    private String statement(int below, int depth) {
        int choice = random.nextInt(depth == 0 ? 3 : 7);
        if (choice < 2 || (choice == 2 && below == 0)) {
            return raising();
        }
        if (choice == 2) {
            return calling(below);
        }
        String body = block(below, depth - 1);
        return choice < 5 ? deferring(body) : guarding(body, below);
    }

    private String raising() {
        int n = random.nextInt(EXCEPTIONS);
        return oneOf(
                        "if (Dice.rarely()) throw new E%1$d();",
                        "if (Dice.rarely()) throw E%1$d.make%1$d();",
                        "if (Dice.rarely()) { RuntimeException %2$s = Dice.toss() ? new E%1$d() : new %3$s(); throw %2$s; }",
                        "Dice.find().orElseThrow(() -> new E%1$d());",
                        "Dice.find().orElseThrow(E%1$d::new);",
                        "Dice.find().orElseThrow(E%1$d::make%1$d);",
                        "{ Supplier<RuntimeException> %2$s = E%1$d::new; if (Dice.rarely()) throw %2$s.get(); }")
                .formatted(n, name(), exception());
    }

    private String calling(int below) {
        if (random.nextInt(12) == 0) {
            return "if (Dice.recurse()) s%d.run();".formatted(random.nextInt(SERVICES));
        }
        int n = random.nextInt(below);
        return oneOf(
                        "s%1$d.run();",
                        "s%1$d.run();",
                        "List.of(s%1$d).forEach(S%1$d::run);",
                        "for (S%1$d %2$s : List.of(s%1$d)) %2$s.run();",
                        "{ Runnable %2$s = s%1$d::run; %2$s.run(); }",
                        "executor.submit(s%1$d::run);")
                .formatted(n, name());
    }

    private String deferring(String body) {
        return oneOf(
                        "Optional.of(1).ifPresent(%2$s -> { %1$s });",
                        "List.of(1).stream().map(%2$s -> { %1$s return %2$s; }).toList();",
                        "{ Runnable %2$s = () -> { %1$s }; %2$s.run(); }",
                        "executor.submit(() -> { %1$s });",
                        "executor.submit(new Command() { public void execute() { %1$s } });",
                        "{ class C%2$s implements Command { public void execute() { %1$s } } Command %2$s = new C%2$s(); executor.submit(%2$s); }")
                .formatted(body, name());
    }

    private String guarding(String body, int below) {
        String caught = random.nextInt(3) == 0 ? "RuntimeException" : exception();
        return oneOf(
                        "try { %1$s } catch (%2$s %3$s) { }",
                        "try { %1$s } catch (%2$s %3$s) { %4$s }",
                        "try { %1$s } catch (%2$s %3$s) { %4$s throw %3$s; }",
                        "try { %1$s } catch (%2$s %3$s) { throw new %5$s(%3$s); }",
                        "try { %1$s } catch (%5$s %3$s) { throw %3$s; } catch (Exception %3$s) { }",
                        "try { %1$s } catch (RuntimeException %3$s) { if (%3$s instanceof %5$s) throw %3$s; }",
                        "{ RuntimeException %3$s = null; try { %1$s } catch (%2$s x%3$s) { %3$s = x%3$s; } if (%3$s != null) throw %3$s; }",
                        "try { %1$s } finally { %4$s }")
                .formatted(body, caught, name(), statement(below, 0), exception());
    }

    private String exception() {
        return "E" + random.nextInt(EXCEPTIONS);
    }

    private String name() {
        return "v" + names++;
    }

    private String oneOf(String... templates) {
        return templates[random.nextInt(templates.length)];
    }

    private static String each(int count, IntFunction<String> part) {
        return IntStream.range(0, count).mapToObj(part).collect(joining());
    }
}
