package dev.errata.internal.cli;

import dev.errata.internal.map.FailureMap.Endpoint;
import dev.errata.internal.map.FailureMap.Failure;
import dev.errata.internal.map.report.Escapes;
import dev.errata.internal.map.report.Labels;
import dev.errata.internal.map.report.MapReport;
import java.io.PrintWriter;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(name = "why", description = "Shows the shortest chain of calls from an endpoint to one of its failures.")
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
final class WhyCommand implements Callable<Integer> {
    @Spec
    CommandSpec spec;

    @Parameters(
            index = "0+",
            paramLabel = "ENDPOINT",
            description = "As in /orders, \"POST /orders\" or OrderController.place.")
    String endpoint;

    @Parameters(
            index = "0+",
            paramLabel = "ERROR",
            description = "An exception's name, a declared error's name or code, or a status.")
    String error;

    @Mixin
    InputOptions input;

    @Override
    public Integer call() {
        List<Endpoint> all = input.map().endpoints();
        List<Endpoint> endpoints = Spellings.endpointsCalled(endpoint, all);
        if (endpoints.isEmpty()) {
            return offer("no endpoint matches " + endpoint + ". There are:", ofEndpoints(all));
        }
        // Overloads that share a route cannot be told apart, so they count as one.
        if (ofEndpoints(endpoints).size() > 1) {
            return offer("several endpoints match " + endpoint + ". Name one:", ofEndpoints(endpoints));
        }
        List<Failure> listed =
                endpoints.stream().flatMap(one -> one.failures().stream()).toList();
        List<Failure> failures = Spellings.failuresCalled(error, listed);
        String route = Labels.route(endpoints.get(0));
        if (failures.isEmpty()) {
            String rest = listed.isEmpty() ? ". The map has none for it." : ". It has:";
            return offer("no failure of " + route + " matches " + error + rest, ofFailures(listed));
        }
        if (failures.stream().map(Failure::exception).distinct().count() > 1
                && failures.stream().map(Spellings::qualifiedName).distinct().count() > 1) {
            return offer("several failures of " + route + " match " + error + ". Name one:", ofFailures(failures));
        }
        spec.commandLine().getOut().print(MapReport.chains(endpoints.get(0), failures));
        return Main.DONE;
    }

    private static List<String> ofEndpoints(List<Endpoint> endpoints) {
        return endpoints.stream()
                .map(one -> Labels.route(one) + "  " + one.handler())
                .distinct()
                .toList();
    }

    private static List<String> ofFailures(List<Failure> failures) {
        return failures.stream()
                .map(one -> Labels.status(one) + "  " + Spellings.qualifiedName(one))
                .distinct()
                .toList();
    }

    private int offer(String message, List<String> candidates) {
        PrintWriter err = spec.commandLine().getErr();
        int status = Main.refuse(err, message);
        candidates.forEach(candidate -> err.println("  " + Escapes.terminal(candidate)));
        err.flush();
        return status;
    }
}
