package dev.errata.internal.cli.contract;

import static dev.errata.internal.openapi.ErrorResponse.MEDIA_TYPE;
import static java.util.Objects.requireNonNull;

import dev.errata.internal.cli.contract.Node.Mapping;
import dev.errata.internal.map.input.BadInputException;
import dev.errata.internal.openapi.CataloguedError;
import dev.errata.internal.openapi.Catalogues;
import dev.errata.internal.openapi.ErrorResponse;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;

/** Writes the responses that a contract lacks. The document is public, so no exception's class is named in it. */
final class Additions {
    private final Contract contract;
    private final Catalogues catalogues;
    private final Editor editor;
    private final Map<String, Object> schemas = new TreeMap<>();

    Additions(Contract contract, Catalogues catalogues) {
        this.contract = contract;
        this.catalogues = catalogues;
        this.editor = contract.editor();
    }

    String textWith(List<Gap> gaps) {
        IdentityHashMap<Mapping, Map<String, Object>> responses = new IdentityHashMap<>();
        for (Gap gap : gaps) {
            Optional<ErrorResponse> problem = problemOf(gap);
            problem.ifPresent(ours -> schemas.putAll(ours.components()));
            if (gap.stated() instanceof Mapping stated) {
                extend(stated, problem.orElseThrow());
            } else {
                responses
                        .computeIfAbsent(requireNonNull(gap.operation().node()), operation -> new LinkedHashMap<>())
                        .put(
                                String.valueOf(gap.status()),
                                problem.map(Additions::responseOf)
                                        .orElse(Map.of("description", ErrorResponse.descriptionOf(gap.status()))));
            }
        }
        responses.forEach((operation, added) -> editor.addUnder(operation, "responses", added));
        addSchemas();
        return editor.edited();
    }

    private Optional<ErrorResponse> problemOf(Gap gap) {
        List<CataloguedError> errors = gap.failures().stream()
                .flatMap(failure -> ContractCheck.problemOf(failure).stream())
                .toList();
        return ErrorResponse.allOf(errors, catalogues, contract.dialect()).stream()
                .findFirst();
    }

    private static Map<String, Object> responseOf(ErrorResponse problem) {
        Map<String, Object> response = new LinkedHashMap<>(Map.of("description", problem.description()));
        if (!problem.headers().isEmpty()) {
            response.put("headers", headersOf(problem));
        }
        Map<String, Object> content = new LinkedHashMap<>(Map.of("schema", problem.schema()));
        content.put("examples", examplesOf(problem));
        response.put("content", Map.of(MEDIA_TYPE, content));
        return response;
    }

    private static Map<String, Object> headersOf(ErrorResponse problem) {
        Map<String, Object> headers = new LinkedHashMap<>();
        problem.headers()
                .forEach(header -> headers.put(
                        header.name(),
                        new TreeMap<>(Map.of("description", header.description(), "schema", header.schema()))));
        return headers;
    }

    private static Map<String, Object> examplesOf(ErrorResponse problem) {
        Map<String, Object> examples = new LinkedHashMap<>();
        problem.examples().forEach((name, body) -> examples.put(name, Map.of("value", body)));
        return examples;
    }

    /** Adds errors to a response that names others. */
    private void extend(Mapping response, ErrorResponse problem) {
        Mapping content = (Mapping) response.at("content", MEDIA_TYPE).orElseThrow();
        List<Map<String, String>> options = Stream.concat(
                        ContractCheck.referencesIn(response).stream(),
                        problem.errors().stream().map(ContractCheck::referenceTo))
                .distinct()
                .map(reference -> Map.of("$ref", reference))
                .toList();
        editor.replace(content, "schema", Map.of("oneOf", options));
        // OpenAPI allows one example or several, but not both.
        if (content.at("example").isEmpty()) {
            editor.addUnder(content, "examples", examplesOf(problem));
        }
        editor.addUnder(response, "headers", headersOf(problem));
    }

    private void addSchemas() {
        Mapping root = contract.root();
        if (schemas.isEmpty()) {
            return;
        }
        if (root.at("components", "$ref").isPresent()
                || root.at("components", "schemas", "$ref").isPresent()) {
            throw new BadInputException(
                    "cannot add the schemas of errors, since the document's own are behind a $ref: bundle it into one file first",
                    null);
        }
        if (root.at("components").orElse(null) instanceof Mapping components
                && !components.keys().isEmpty()) {
            editor.addUnder(components, "schemas", schemas);
        } else {
            editor.addUnder(root, "components", Map.of("schemas", schemas));
        }
    }
}
