package dev.errata.internal.cli.contract;

import static dev.errata.internal.openapi.ErrorResponse.MEDIA_TYPE;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;

import dev.errata.internal.cli.contract.Contract.Operation;
import dev.errata.internal.cli.contract.Node.Mapping;
import dev.errata.internal.map.FailureMap;
import dev.errata.internal.map.FailureMap.Endpoint;
import dev.errata.internal.map.FailureMap.Failure;
import dev.errata.internal.map.input.BadInputException;
import dev.errata.internal.map.report.Labels;
import dev.errata.internal.map.web.Status.Basis;
import dev.errata.internal.openapi.CataloguedError;
import dev.errata.internal.openapi.Catalogues;
import dev.errata.internal.openapi.SchemaNames;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Finds the failures that a contract lacks. */
public final class ContractCheck {
    private static final String SCHEMAS = "#/components/schemas/";

    private final Contract contract;
    private final Catalogues catalogues;
    private final Set<String> ourReferences;
    private final List<Gap> gaps = new ArrayList<>();
    private final Set<String> unchecked = new LinkedHashSet<>();
    private int checked;
    private int inRanges;

    /** Throws {@link BadInputException} if no operation is an endpoint, since then nothing would be checked. */
    public ContractCheck(Contract contract, FailureMap map, List<CataloguedError> declared) {
        this.contract = contract;
        this.catalogues = Catalogues.of(declared);
        this.ourReferences = declared.stream().map(ContractCheck::referenceTo).collect(Collectors.toSet());
        Map<String, List<Endpoint>> byShape =
                map.endpoints().stream().collect(groupingBy(endpoint -> PathTemplates.shapeOf(endpoint.path())));
        Set<Endpoint> undocumented = new LinkedHashSet<>(map.endpoints());
        for (Operation operation : contract.operations()) {
            List<Endpoint> endpoints = endpointsOf(operation, byShape);
            endpoints.forEach(undocumented::remove);
            if (operation.node() == null) {
                unchecked.add(operation.path() + " refers to another file, or to nothing");
            } else if (endpoints.isEmpty()) {
                unchecked.add(nameOf(operation) + " has no endpoint");
            } else {
                check(operation, operation.node(), endpoints);
            }
        }
        undocumented.forEach(endpoint -> unchecked.add(Labels.route(endpoint) + " is not in the document"));
        if (checked == 0) {
            throw new BadInputException(
                    "no operation of the document is an endpoint, so compare their paths and the document's servers: "
                            + Stream.concat(
                                            unchecked.stream().limit(1),
                                            unchecked.stream().skip(Math.max(1, unchecked.size() - 1)))
                                    .collect(joining("; ")),
                    null);
        }
    }

    /** A mapping that names no method gets only the requests that no other takes. */
    private static List<Endpoint> endpointsOf(Operation operation, Map<String, List<Endpoint>> byShape) {
        for (String shape : operation.shapes()) {
            for (String method : List.of(operation.method(), "ANY")) {
                List<Endpoint> found = byShape.getOrDefault(shape, List.of()).stream()
                        .filter(endpoint ->
                                operation.node() == null || endpoint.method().equals(method))
                        .toList();
                if (!found.isEmpty()) {
                    return found;
                }
            }
        }
        return List.of();
    }

    private void check(Operation operation, Mapping node, List<Endpoint> endpoints) {
        Optional<Node> written = node.at("responses");
        if (written.isPresent() && contract.resolve(written.get()).isEmpty()) {
            unchecked.add(nameOf(operation) + " has responses that refer to another file, or to nothing");
            return;
        }
        checked++;
        Map<String, Node> responses =
                written.flatMap(contract::resolve).map(Node::members).orElse(Map.of());
        boolean editable = !operation.shared()
                && isOwn(node)
                && written.map(ContractCheck::isOwn).orElse(true);
        failuresByStatus(operation, endpoints).forEach((status, failures) -> {
            Node stated = responses.get(String.valueOf(status));
            if (stated != null) {
                List<Failure> unnamed = notNamedBy(stated, failures);
                if (!unnamed.isEmpty()) {
                    gaps.add(new Gap(
                            operation, status, unnamed, stated, editable && isOwn(stated) && !hasAnchor(stated)));
                }
            } else if (responses.keySet().stream()
                    .anyMatch(key -> key.equals("default") || key.equalsIgnoreCase(status / 100 + "XX"))) {
                inRanges++;
            } else {
                gaps.add(new Gap(operation, status, failures, null, editable));
            }
        });
    }

    private static boolean isOwn(Node node) {
        return node.at("$ref").isEmpty() && !(node instanceof Mapping mapping && mapping.anchored());
    }

    private static boolean hasAnchor(Node node) {
        return node instanceof Node.Alias
                || (node instanceof Mapping mapping && mapping.anchored())
                || Stream.concat(node.members().values().stream(), node.items().stream())
                        .anyMatch(ContractCheck::hasAnchor);
    }

    private Map<Integer, List<Failure>> failuresByStatus(Operation operation, List<Endpoint> endpoints) {
        Map<Integer, List<Failure>> byStatus = new TreeMap<>();
        for (Endpoint endpoint : endpoints) {
            for (Failure failure : endpoint.failures()) {
                Integer status = failure.status().code();
                if (status == null) {
                    unchecked.add(
                            nameOf(operation) + " can fail with " + Labels.name(failure) + ", whose status is unknown");
                } else if (status >= 400 && status <= 599) {
                    byStatus.computeIfAbsent(status, first -> new ArrayList<>()).add(failure);
                }
            }
        }
        return byStatus;
    }

    /** A response in the team's own words covers its status. One that names declared errors has to name them all. */
    private List<Failure> notNamedBy(Node response, List<Failure> failures) {
        List<String> named =
                contract.resolve(response).map(ContractCheck::referencesIn).orElse(List.of());
        if (named.stream().noneMatch(ourReferences::contains)) {
            return List.of();
        }
        return failures.stream()
                .filter(failure -> problemOf(failure)
                        .filter(error -> !named.contains(referenceTo(error)))
                        .isPresent())
                .toList();
    }

    /** Returns the references of a problem whose schema is just a reference or a {@code oneOf} of them, or else none. */
    static List<String> referencesIn(Node response) {
        List<Node> options = response.at("content", MEDIA_TYPE, "schema")
                .filter(schema -> schema.members().size() == 1)
                .map(schema -> schema.at("oneOf").map(Node::items).orElse(List.of(schema)))
                .orElse(List.of());
        List<String> references = options.stream()
                .filter(option -> option.members().size() == 1)
                .flatMap(option -> option.at("$ref").map(Node::text).stream())
                .toList();
        return references.size() == options.size() ? references : List.of();
    }

    /** Returns the error whose problem answers the failure. There is none if a handler makes the answer. */
    static Optional<CataloguedError> problemOf(Failure failure) {
        return Optional.ofNullable(failure.error())
                .filter(error -> failure.status().basis() == Basis.DECLARATION);
    }

    static String referenceTo(CataloguedError error) {
        return SCHEMAS + SchemaNames.of(error);
    }

    public boolean isComplete() {
        return gaps.isEmpty();
    }

    /** Whether {@link #completed} lacks nothing. */
    public boolean canBeCompleted() {
        return gaps.stream().allMatch(Gap::editable);
    }

    /** Returns the text of the document, with every response that can be added. */
    public String completed() {
        return new Additions(contract, catalogues)
                .textWith(gaps.stream().filter(Gap::editable).toList());
    }

    /** Returns the lines for a person to read. They hold names from the files as they are, not made safe to print. */
    public List<String> report() {
        List<String> lines = new ArrayList<>();
        String operation = "";
        for (Gap gap : gaps) {
            if (!operation.equals(nameOf(gap.operation()))) {
                operation = nameOf(gap.operation());
                lines.add(operation);
            }
            lines.add("  " + gap.status() + "  "
                    + gap.failures().stream().map(Labels::name).distinct().collect(joining(", "))
                    + (gap.editable() ? "" : "  (add it by hand: a $ref or an anchor shares its place)"));
        }
        if (!unchecked.isEmpty()) {
            lines.add("Not checked:");
            unchecked.forEach(reason -> lines.add("  " + reason));
        }
        lines.add("Operations checked: " + checked + ". Responses that lack failures: " + gaps.size() + "."
                + (inRanges == 0 ? "" : " Statuses that only a range or a default covers: " + inRanges + "."));
        return lines;
    }

    private static String nameOf(Operation operation) {
        return operation.method() + " " + operation.path();
    }
}
