package dev.errata.benchmarks;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Times clean compiles in a new javac each. The sides of a ratio take turns, and the best time of each counts. */
final class BuildTime {
    static final String LIBRARIES = jars("errata-runtime|errata-annotations|auto-value-annotations");

    /** How often each side is compiled. The environment variable of this name sets it. */
    private static final int PASSES = Integer.parseInt(System.getenv().getOrDefault("PASSES", "5"));

    /** The longest compiles get half as many. */
    private static final int LONG_PASSES = Math.max(1, PASSES / 2);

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
            List<String> command = new ArrayList<>(
                    List.of(Command.jdk("javac"), "-encoding", "UTF-8", "-cp", LIBRARIES, "-d", "out", "@files"));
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
        String processorPath = processorPath();
        List<String> errata = List.of("-processorpath", processorPath, "-s", "generated");

        Path library = Corpus.unpacked(root, Path.of(jars("commons-lang3.*-sources")));
        double[] times = race(
                PASSES,
                new Compile(library, errata),
                new Compile(library, emptyProcessor()),
                new Compile(library, PLAIN));
        table.multiple("compile commons-lang3, against an empty processor", times[0], times[1], "s");
        table.multiple("the same, against no processor", times[0], times[2], "s");

        List<String> autoValue = List.of("-processorpath", jars("auto-value-\\d"), "-s", "generated");
        for (int count : new int[] {20, 200}) {
            double[] pair = race(
                    PASSES,
                    new Compile(Corpus.typedErrors(root, count), errata),
                    new Compile(Corpus.autoValues(root, count), autoValue));
            table.multiple("compile " + count + " typed errors, against AutoValue", pair[0], pair[1], "s");
        }
        Path largest = Corpus.errors(root, 2000);
        double[] sizes = race(LONG_PASSES, new Compile(largest, errata), new Compile(Corpus.errors(root, 200), errata));
        table.multiple("compile 2000 errors, against 200", sizes[0], sizes[1], "s");
        table.amount("the first `isX` in a domain of 2000", "%.0f classes", classesLoaded(largest));

        // Both sides compile the errors' generated source with the rest, so that only the plugin differs.
        List<String> pluginOnly = List.of("-proc:none", "-processorpath", processorPath);
        for (int lines : new int[] {50_000, 500_000}) {
            Path application = Corpus.application(root, lines);
            new Compile(application, List.of("errors"), errata).seconds();
            List<String> folders = List.of("errors", "generated", "src");
            double[] pair = race(
                    lines > 50_000 ? LONG_PASSES : PASSES,
                    new Compile(application, folders, pluginOnly),
                    new Compile(application, folders, PLAIN));
            table.multiple("the plugin on " + lines / 1000 + ",000 lines, against none", pair[0], pair[1], "s");
        }
        Path oneClass = Corpus.oneLargeClass(root, 20_000);
        double[] pair = race(LONG_PASSES, new Compile(oneClass, pluginOnly), new Compile(oneClass, PLAIN));
        table.multiple("the same on one class of 20,000 methods that discard errors", pair[0], pair[1], "s");
    }

    /** Returns the best time of each side. */
    private static double[] race(int passes, Compile... sides) throws IOException, InterruptedException {
        double[] best = new double[sides.length];
        Arrays.fill(best, Double.MAX_VALUE);
        for (int pass = 0; pass < passes; pass++) {
            for (int i = 0; i < sides.length; i++) {
                best[i] = Math.min(best[i], sides[i].seconds());
            }
        }
        return best;
    }

    private static List<String> emptyProcessor() {
        String classes = Path.of("target/classes").toAbsolutePath().toString();
        return List.of("-processorpath", classes, "-processor", EmptyProcessor.class.getName());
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

    static String processorPath() {
        String name = new File(jars("errata-runtime")).getName().replace("runtime", "processor");
        return Path.of("../processor/target", name).toAbsolutePath()
                + File.pathSeparator
                + jars("errata-runtime|errata-annotations");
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
