package dev.errata.benchmarks;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A miss on five exceptions, in a program that adopts no class and in one that adopts 500. Each has a JVM of its own. */
final class AdoptionCost {
    private static final int RUNS = 3;

    /** It prints the best time of the helper and of a plain loop, which take turns. */
    private static final String PROGRAM = """
            package shop;
            import dev.errata.annotations.Sentinel;
            public class Miss {
                @Sentinel interface Any {}
                static class Last extends RuntimeException {}
                @Sentinel(%s) interface One {}
                static volatile Throwable chain = new IllegalStateException(new java.util.concurrent.ExecutionException(
                        new IllegalArgumentException(new java.io.IOException(new ArithmeticException()))));

                static boolean loop(Throwable thrown) {
                    for (Throwable link = thrown; link != null; link = link.getCause()) {
                        if (link instanceof java.util.concurrent.TimeoutException) return true;
                    }
                    return false;
                }

                static double time(java.util.function.Predicate<Throwable> search) {
                    long start = System.nanoTime();
                    for (int i = 0; i < 100_000; i++) {
                        if (search.test(chain)) throw new AssertionError("a hit");
                    }
                    return (System.nanoTime() - start) / 1e5;
                }

                public static void main(String[] args) {
                    double helper = Double.MAX_VALUE, plain = Double.MAX_VALUE;
                    for (int turn = 0; turn < 100; turn++) {
                        helper = Math.min(helper, args[0].equals("Any") ? time(ShopErrors::isAny) : time(ShopErrors::isOne));
                        plain = Math.min(plain, time(Miss::loop));
                    }
                    System.out.print(helper + " " + plain);
                }
            %s
            }
            """;

    private static final String ADOPTION = """
            static class Old%1$d extends RuntimeException {}
            @Sentinel(adopts = Old%1$d.class) interface New%1$d extends Any {}""";

    private AdoptionCost() {}

    static void addTo(Table table) throws IOException, InterruptedException {
        measure(table, "`isX` on 5 exceptions, with nothing adopted, against a `getCause` loop", compile(0), "One");
        Path adopting = compile(500);
        measure(table, "the same with 500 classes adopted, one of them by X", adopting, "One");
        measure(table, "the same where X is the parent of the other 499, which share no base class", adopting, "Any");
    }

    private static Path compile(int count) throws IOException, InterruptedException {
        Path project = Files.createDirectories(
                Path.of("target/adoption", "with" + count).toAbsolutePath());
        String others = IntStream.range(1, count).mapToObj(ADOPTION::formatted).collect(Collectors.joining("\n"));
        Files.writeString(
                project.resolve("Miss.java"), PROGRAM.formatted(count == 0 ? "" : "adopts = Last.class", others));
        Command.run(
                project,
                List.of(
                        Command.jdk("javac"),
                        "-cp",
                        BuildTime.LIBRARIES,
                        "-processorpath",
                        BuildTime.processorPath(),
                        "-d",
                        "out",
                        "Miss.java"));
        return project;
    }

    private static void measure(Table table, String work, Path project, String error)
            throws IOException, InterruptedException {
        List<String> command = List.of(
                Command.jdk("java"), "-cp", "out" + File.pathSeparator + BuildTime.LIBRARIES, "shop.Miss", error);
        double helper = Double.MAX_VALUE;
        double loop = Double.MAX_VALUE;
        for (int run = 0; run < RUNS; run++) {
            String[] times = Command.run(project, command).split(" ", -1);
            helper = Math.min(helper, Double.parseDouble(times[0]));
            loop = Math.min(loop, Double.parseDouble(times[1]));
        }
        table.multiple(work, helper, loop, "ns");
    }
}
