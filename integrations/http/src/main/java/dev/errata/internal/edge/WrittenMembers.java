package dev.errata.internal.edge;

import dev.errata.Problem;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The members that an application wrote into a refusal's body. A {@link Problem} cannot hold them all as they are: it
 * has its own use for names such as {@code errors}, and sends a large number as text.
 */
final class WrittenMembers {
    private final Map<String, @Nullable Object> members;
    private final Problem problem;

    WrittenMembers(int status, Map<String, @Nullable Object> written) {
        members = new LinkedHashMap<>(written);
        members.remove("status");
        problem = members.isEmpty() ? Problem.ofStatus(status) : problemWith(status, members);
    }

    /** Returns the nearest problem, for customizers to see. */
    Problem problem() {
        return problem;
    }

    /** Returns the body with each member as the application wrote it, unless a customizer has changed it since. */
    Map<String, @Nullable Object> restoredIn(Map<String, @Nullable Object> body) {
        Map<String, @Nullable Object> before = problem.toMap();
        Map<String, @Nullable Object> restored = new LinkedHashMap<>(body);
        members.forEach((name, value) -> {
            if (Objects.equals(before.get(name), body.get(name))) {
                restored.put(name, value);
            }
        });
        return restored;
    }

    private static Problem problemWith(int status, Map<String, @Nullable Object> members) {
        Map<String, @Nullable Object> body = Problem.ofStatus(status).toMap();
        body.putAll(members);
        Problem problem = Problem.fromMap(body);
        for (Map.Entry<String, @Nullable Object> member : problem.extensions().entrySet()) {
            try {
                problem = problem.withExtension(member.getKey(), member.getValue());
            } catch (IllegalArgumentException ignored) {
                // The name is one of ours. The member is restored in the body.
            }
        }
        return problem;
    }
}
