package dev.errata.internal.edge;

import dev.errata.Err;
import dev.errata.Errors;
import dev.errata.http.InvalidRequest;
import dev.errata.internal.edge.Framework.Endpoint;
import java.lang.reflect.Method;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;

/** Catches an endpoint that answers with an error outside its list, which came in where the compiler cannot see. */
public final class FailsCheck {
    private final boolean strict;
    private final Consumer<String> warn;
    private final Map<Method, Optional<FailsList>> lists = new ConcurrentHashMap<>();
    private final Set<String> reported = ConcurrentHashMap.newKeySet();

    public FailsCheck(boolean strict, Consumer<String> warn) {
        this.strict = strict;
        this.warn = warn;
    }

    /** Returns the failure to answer with. That is another only if the check is strict, and the lead is not listed. */
    Err apply(Err failure, Endpoint endpoint) {
        FailsList list = lists.computeIfAbsent(endpoint.method(), FailsList::of).orElse(null);
        Class<?> lead = list == null ? null : new Chain(failure).ownError().orElse(null);
        if (list == null || lead == null || !mustBeListed(lead, failure) || list.covers(lead)) {
            return failure;
        }
        String finding = endpoint.type().getName() + "." + endpoint.method().getName() + " failed with " + nameOf(lead)
                + ", which is not in its @Fails";
        if (reported.add(finding)) {
            warn.accept(finding + ": add it, or handle it");
        }
        return strict ? Errors.opaque(failure).wrap(finding) : failure;
    }

    private static boolean mustBeListed(Class<?> lead, Err failure) {
        return !InvalidRequest.class.isAssignableFrom(lead) && !Policy.isNeverListed(Errors.kindOf(failure));
    }

    /** A generated record's first interface is the one that declares it. */
    private static String nameOf(Class<?> record) {
        return record.getInterfaces()[0].getSimpleName();
    }
}
