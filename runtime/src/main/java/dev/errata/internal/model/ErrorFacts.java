package dev.errata.internal.model;

import dev.errata.Kind;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What is known of one error without its class. Another server may give a domain with no code, or the reverse.
 *
 * @param fields as JSON would hold them
 */
public record ErrorFacts(
        int status,
        Kind kind,
        @Nullable String domain,
        @Nullable String code,
        Map<String, @Nullable Object> fields,
        List<ErrorId> ancestors) {

    public ErrorFacts {
        fields = FrozenMap.copyOf(fields);
        ancestors = FrozenList.copyOf(ancestors);
    }

    /** Returns the facts of a failure about which nothing may be told. */
    public static ErrorFacts bare(Kind kind) {
        return new ErrorFacts(500, kind, null, null, Map.of(), List.of());
    }

    /** Returns the error's own id and then its ancestors', or none if it has no id. */
    public List<ErrorId> ids() {
        List<ErrorId> ids = new ArrayList<>();
        if (domain != null && code != null) {
            ids.add(new ErrorId(domain, code));
            ids.addAll(ancestors);
        }
        return ids;
    }
}
