package dev.errata.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.util.List;
import org.openjdk.jmh.runner.RunnerException;

/** Runs the benchmarks on this JDK, from the module's folder, and prints their ratios. */
public final class Ratios {
    private Ratios() {}

    /** The argument is any of {@code run}, {@code adoption}, {@code requests}, {@code map} and {@code build}, with commas between. */
    public static void main(String[] args) throws IOException, InterruptedException, RunnerException {
        List<String> parts = args.length == 1 ? List.of(args[0].split(",", -1)) : List.of();
        if (parts.isEmpty()
                || !List.of("run", "adoption", "requests", "map", "build").containsAll(parts)) {
            throw new IllegalArgumentException(
                    "the parts are run, adoption, requests, map and build, not " + List.of(args));
        }
        Table table = new Table();
        if (parts.contains("run")) {
            new RunTime().addTo(table);
            GroupCost.addTo(table);
        }
        if (parts.contains("adoption")) {
            AdoptionCost.addTo(table);
        }
        if (parts.contains("requests")) {
            new RequestCost().addTo(table);
        }
        if (parts.contains("map")) {
            MapQuality.addTo(table);
        }
        if (parts.contains("build")) {
            BuildTime.addTo(table);
        }
        System.out.write(("### JDK " + Runtime.version().feature() + "\n\n" + table + "\n").getBytes(UTF_8));
        System.out.flush();
    }
}
