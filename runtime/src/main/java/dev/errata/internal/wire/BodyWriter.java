package dev.errata.internal.wire;

import dev.errata.internal.model.ErrorFacts;
import dev.errata.internal.model.ErrorId;
import dev.errata.internal.model.FrozenList;
import dev.errata.internal.model.FrozenMap;
import dev.errata.internal.model.ProblemData;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Writes a problem as an RFC 9457 body. Stored bodies must stay readable: add members, and change none. */
public final class BodyWriter {
    /** The members that the format itself uses, and which an extension therefore cannot. */
    public static final Set<String> RESERVED = Set.of(
            "type",
            "title",
            "status",
            "detail",
            "instance",
            "kind",
            "domain",
            "code",
            "fields",
            "ancestors",
            "errors",
            "omittedErrors");

    private BodyWriter() {}

    /** Returns a new map. */
    public static Map<String, @Nullable Object> write(ProblemData problem) {
        ErrorFacts facts = problem.facts();
        Map<String, @Nullable Object> body = new LinkedHashMap<>();
        body.put("type", problem.type());
        body.put("title", problem.title());
        body.put("status", facts.status());
        body.put("detail", problem.detail());
        body.put("instance", problem.instance());
        body.put("kind", facts.kind().name());
        body.put("domain", facts.domain());
        body.put("code", facts.code());
        body.values().removeIf(Objects::isNull);
        if (!facts.fields().isEmpty()) {
            body.put("fields", facts.fields());
        }
        if (!facts.ancestors().isEmpty()) {
            body.put("ancestors", objects(facts.ancestors(), BodyWriter::write));
        }
        if (!problem.errors().isEmpty()) {
            body.put("errors", objects(problem.errors(), BodyWriter::write));
        }
        if (problem.omittedErrors() > 0) {
            body.put("omittedErrors", problem.omittedErrors());
        }
        body.putAll(problem.ownExtensions());
        return body;
    }

    private static Map<String, @Nullable Object> write(ErrorId id) {
        Map<String, @Nullable Object> object = new LinkedHashMap<>();
        object.put("domain", id.domain());
        object.put("code", id.code());
        return object;
    }

    private static <T> List<Object> objects(List<T> items, Function<T, Map<String, @Nullable Object>> writer) {
        return FrozenList.copyOf(
                items.stream().map(writer).map(FrozenMap::copyOf).toList());
    }
}
