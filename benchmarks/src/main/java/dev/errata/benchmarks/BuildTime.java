package dev.errata.benchmarks;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Times clean compiles in a new javac each. The two sides of a pair take turns, and the best time of each counts. */
final class BuildTime {
    private static final String LIBRARIES = jars("errata-runtime|errata-annotations|auto-value-annotations");
    private static final int ROUNDS = 5;
    private static final List<String> PLAIN = List.of("-proc:none");

    /** One compile: the project, its folders of sources and javac's options. */
    private record Compile(Path project, List<String> folders, List<String> options) {
        Compile(Path project, List<String> options) {
            this(project, List.of("src"), options);
        }

        double seconds() throws IOException, InterruptedException {
            delete(project.resolve("out"));
            if (options.contains("generated")) {
                delete(project.resolve("generated"));
            }
            List<String> files = new ArrayList<>();
            for (String folder : folders) {
                try (Stream<Path> tree = Files.walk(project.resolve(folder))) {
                    tree.filter(Files::isRegularFile)
                            .sorted()
                            .forEach(file -> files.add(project.relativize(file).toString()));
                }
            }
            Files.write(project.resolve("files"), files);
            List<String> command =
                    new ArrayList<>(List.of(Command.jdk("javac"), "-cp", LIBRARIES, "-d", "out", "@files"));
            command.addAll(options);
            long start = System.nanoTime();
            Command.run(project, command);
            return (System.nanoTime() - start) / 1e9;
        }
    }

    private BuildTime() {}

    static void addTo(Table table) throws IOException, InterruptedException {
        System.err.println("Timing compiles");
        Path root = Path.of("target/corpus").toAbsolutePath();
        delete(root);
        String processorPath = processorJar() + File.pathSeparator + jars("errata-runtime|errata-annotations");
        List<String> errata = List.of("-processorpath", processorPath, "-s", "generated");

        List<Double> perError = new ArrayList<>();
        for (int count : new int[] {200, 550, 2000}) {
            Path project = Corpus.errors(root, count);
            double[] pair =
                    race(new Compile(project, errata), new Compile(project, List.of("src", "generated"), PLAIN));
            table.atMost("compile " + count + " errors, against `-proc:none`", pair[0], pair[1], "s", 1.3);
            perError.add(pair[0] / count);
        }
        table.amount("time for each error at 2000, against 550", "%.2f×", perError.get(2) / perError.get(1), 1);

        List<String> autoValue = List.of("-processorpath", jars("auto-value-\\d"), "-s", "generated");
        double[] typed = race(
                new Compile(Corpus.typedErrors(root, 200), errata),
                new Compile(Corpus.autoValues(root, 200), autoValue));
        table.atMost("compile 200 typed errors, against AutoValue", typed[0], typed[1], "s", 1);

        Path application = Corpus.application(root);
        List<String> pluginOnly = List.of("-proc:none", "-processorpath", processorPath);
        double[] linted = race(new Compile(application, pluginOnly), new Compile(application, PLAIN));
        table.atMost("the plugin on 50,000 lines, against none", linted[0], linted[1], "s", 1.05);
        for (int methods : new int[] {2_000, 20_000}) {
            Path large = Corpus.oneLargeClass(root, methods);
            double[] pair = race(new Compile(large, pluginOnly), new Compile(large, PLAIN));
            table.atMost(
                    "the same on one class of " + methods + " methods that discard errors", pair[0], pair[1], "s", 1.3);
        }

        table.amount(
                "the first `isX` in a domain of 2000", "%.0f classes", classesLoaded(root.resolve("errors2000")), 20);
    }

    private static double[] race(Compile first, Compile second) throws IOException, InterruptedException {
        double[] best = {Double.MAX_VALUE, Double.MAX_VALUE};
        for (int i = 0; i < ROUNDS; i++) {
            best[0] = Math.min(best[0], first.seconds());
            best[1] = Math.min(best[1], second.seconds());
        }
        return best;
    }

    /** Counts the classes that the call loads in a JVM that has used no error: the runtime's too, but not the JDK's. */
    private static int classesLoaded(Path project) throws IOException, InterruptedException {
        Files.writeString(project.resolve("First.java"), """
                class First { public static void main(String[] args) {
                    Exception thrown = new Exception();
                    System.out.println("first"); System.out.println(shop.ShopErrors.isT1000(thrown));
                } }""");
        String classPath = "out" + File.pathSeparator + LIBRARIES;
        Command.run(project, List.of(Command.jdk("javac"), "-cp", classPath, "-d", "out", "First.java"));
        return (int) Command.run(project, List.of(Command.jdk("java"), "-verbose:class", "-cp", classPath, "First"))
                .lines()
                .dropWhile(line -> !line.equals("first"))
                .takeWhile(line -> !line.equals("false"))
                .filter(line -> line.contains(" source: file:"))
                .count();
    }

    private static String jars(String names) {
        return Stream.of(System.getProperty("java.class.path").split(File.pathSeparator, -1))
                .filter(jar -> new File(jar).getName().matches("(" + names + ").*"))
                .collect(Collectors.joining(File.pathSeparator));
    }

    private static Path processorJar() {
        String name = new File(jars("errata-runtime")).getName().replace("runtime", "processor");
        return Path.of("../processor/target", name).toAbsolutePath();
    }

    private static void delete(Path folder) throws IOException {
        if (Files.exists(folder)) {
            try (Stream<Path> tree = Files.walk(folder)) {
                for (Path path : tree.sorted(Comparator.reverseOrder()).toList()) {
                    Files.delete(path);
                }
            }
        }
    }
}
