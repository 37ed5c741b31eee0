package dev.errata.internal.spring.fails;

import dev.errata.Err;
import dev.errata.Errors;
import dev.errata.Kind;
import dev.errata.annotations.SuppressErrata;
import dev.errata.http.InvalidRequest;
import dev.errata.spi.Declared;
import java.lang.reflect.Method;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.commons.logging.Log;
import org.jspecify.annotations.Nullable;
import org.springframework.web.method.HandlerMethod;

/** Catches an endpoint that answers with an error outside its list, which came in where the compiler cannot see. */
public final class FailsCheck {
    private final boolean strict;
    private final Log log;
    private final Map<Method, Optional<FailsList>> lists = new ConcurrentHashMap<>();
    private final Set<String> reported = ConcurrentHashMap.newKeySet();

    public FailsCheck(boolean strict, Log log) {
        this.strict = strict;
        this.log = log;
    }

    /** Returns the failure to answer with. That is another only if the check is strict, and the lead is not listed. */
    public Err apply(Err failure, @Nullable Object handler) {
        if (!(handler instanceof HandlerMethod endpoint)) {
            return failure;
        }
        FailsList list =
                lists.computeIfAbsent(endpoint.getMethod(), FailsList::of).orElse(null);
        Err lead = list == null ? null : Errors.lead(failure).orElse(null);
        if (list == null || lead == null || !mustBeListed(lead) || list.covers(lead.getClass())) {
            return failure;
        }
        String finding = endpoint.getBeanType().getName() + "."
                + endpoint.getMethod().getName() + " failed with " + nameOf(lead) + ", which is not in its @Fails";
        if (reported.add(finding)) {
            log.warn(finding + ": add it, or handle it");
        }
        return strict ? Errors.opaque(failure).wrap(finding) : failure;
    }

    @SuppressErrata("direct-comparison") // The question is about this one link, which is the lead.
    private static boolean mustBeListed(Err lead) {
        return lead instanceof Declared && !(lead instanceof InvalidRequest) && !isFault(Errors.kindOf(lead));
    }

    /** Whether errors of this kind are never listed. */
    public static boolean isFault(Kind kind) {
        return kind == Kind.INTERNAL || kind == Kind.DATA_LOSS;
    }

    /** A generated record's first interface is the one that declares it. */
    private static String nameOf(Err record) {
        return record.getClass().getInterfaces()[0].getSimpleName();
    }
}
