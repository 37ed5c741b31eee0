package dev.errata.benchmarks;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.util.Objects.requireNonNull;

import dev.errata.internal.map.Analysis;
import dev.errata.internal.map.FailureMap;
import dev.errata.internal.map.FailureMap.Endpoint;
import dev.errata.internal.map.code.ClassInfo;
import dev.errata.internal.map.input.ClassFile;
import dev.errata.internal.map.input.Inputs;
import dev.errata.internal.map.input.Program;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.objectweb.asm.tree.AnnotationNode;

/**
 * Holds the failure map of Flowable's REST service to the statuses that its authors documented in Swagger's annotations.
 * What is missed and what is extra go to {@code target/flowable.txt}.
 */
final class MapQuality {
    private static final int RUNS = 3;

    private MapQuality() {}

    static void addTo(Table table) throws IOException, InterruptedException {
        List<Path> jars;
        try (Stream<Path> files = Files.list(Path.of("target/flowable"))) {
            jars = files.sorted().toList();
        }
        Program program = Inputs.read(jars, List.of(), List.of(), progress -> {});
        addAccuracy(table, new Analysis(program));

        List<String> command = new ArrayList<>(
                List.of(Command.jdk("java"), "-Xmx512m", "-jar", "../tools/cli/target/errata-cli.jar", "map"));
        jars.forEach(jar -> command.add(jar.toString()));
        double best = Double.MAX_VALUE;
        for (int run = 0; run < RUNS; run++) {
            long start = System.nanoTime();
            Command.run(Path.of("."), command);
            best = Math.min(best, (System.nanoTime() - start) / 1e9);
        }
        table.amount("`map` on " + program.classes().size() + " classes, in a new JVM with 512 MB", "%.1f s", best);

        Cost once = costOf(program);
        Cost fourfold = costOf(copies(program, 4));
        table.amount("the analysis of 4 times the classes: time", "%.1f×", fourfold.nanoseconds() / once.nanoseconds());
        table.amount("the same: memory allocated", "%.1f×", fourfold.bytes() / once.bytes());
    }

    private static void addAccuracy(Table table, Analysis analysis) throws IOException {
        List<Endpoint> endpoints = analysis.map().endpoints();
        List<String> differences = new ArrayList<>();
        int documented = 0;
        int found = 0;
        for (Endpoint endpoint : endpoints) {
            String name = endpoint.method() + " " + endpoint.path();
            Set<Integer> stated = documentedFor(endpoint, analysis);
            for (int status : stated) {
                documented++;
                if (lists(endpoint, status)) {
                    found++;
                } else {
                    differences.add("missed " + status + " " + name);
                }
            }
            for (FailureMap.Failure failure : endpoint.failures()) {
                Integer status = failure.status().code();
                if (status != null && status < 500 && !stated.contains(status)) {
                    differences.add("extra " + status + " " + name + " " + failure.calls());
                }
            }
        }
        Files.write(Path.of("target/flowable.txt"), differences);
        table.amount("documented 4xx statuses found, of " + documented, "%.1f%%", 100.0 * found / documented);
        for (int status : new int[] {404, 409}) {
            long count = endpoints.stream()
                    .filter(endpoint -> lists(endpoint, status))
                    .count();
            table.amount("endpoints that list " + status + ", of " + endpoints.size(), "%.0f", (double) count);
        }
    }

    private static boolean lists(Endpoint endpoint, int status) {
        return endpoint.failures().stream()
                .anyMatch(failure -> Objects.equals(failure.status().code(), status));
    }

    /** No two handlers of one of Flowable's controllers share a name. */
    private static Set<Integer> documentedFor(Endpoint endpoint, Analysis analysis) {
        String[] handler = endpoint.handler().split("#", -1);
        ClassInfo controller = requireNonNull(analysis.classes().find(handler[0].replace('.', '/')));
        return analysis.classes().methodsOf(controller).stream()
                .filter(method -> method.name().equals(handler[1]))
                .flatMap(method -> method.annotations().stream())
                .filter(annotation -> annotation.desc.equals("Lio/swagger/annotations/ApiResponses;"))
                .flatMap(responses ->
                        ((List<?>) responses.values.get(1)).stream().map(AnnotationNode.class::cast))
                .map(response -> (Integer) response.values.get(response.values.indexOf("code") + 1))
                .filter(status -> status >= 400 && status < 500)
                .collect(Collectors.toCollection(TreeSet::new));
    }

    private record Cost(double nanoseconds, double bytes) {}

    private static Cost costOf(Program program) {
        com.sun.management.ThreadMXBean threads = (com.sun.management.ThreadMXBean) ManagementFactory.getThreadMXBean();
        Cost best = new Cost(Double.MAX_VALUE, 0);
        for (int run = 0; run < RUNS; run++) {
            long allocated = threads.getCurrentThreadAllocatedBytes();
            long start = System.nanoTime();
            new Analysis(program).map();
            Cost cost = new Cost((double) (System.nanoTime() - start), (double)
                    (threads.getCurrentThreadAllocatedBytes() - allocated));
            best = cost.nanoseconds() < best.nanoseconds() ? cost : best;
        }
        return best;
    }

    /** Each copy is in a package whose name is as long as the original's, so that the class files stay valid. */
    private static Program copies(Program program, int count) {
        List<ClassFile> classes = new ArrayList<>();
        for (int copy = 0; copy < count; copy++) {
            for (ClassFile file : program.classes()) {
                String renamed = new String(file.bytes(), ISO_8859_1).replace("org/flowable", "org/flowabl" + copy);
                classes.add(new ClassFile(file.place(), renamed.getBytes(ISO_8859_1)));
            }
        }
        return new Program(classes, List.of(), List.of());
    }
}
