package dev.errata;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The serialised form of a carrier's error: a flat map, whatever the depth of the chain. A helper finds only the first
 * of each declared error, so only that is kept. Stored exceptions must stay readable: add keys, and change none.
 */
final class Snapshot {
    private static final int STACK_LIMIT = 100;

    private Snapshot() {}

    static Map<String, @Nullable Object> of(ErrException carrier) {
        List<Object> errors = new ArrayList<>();
        List<Object> exceptions = new ArrayList<>();
        Set<Object> known = new HashSet<>();
        Err lead = carrier.lead();
        if (lead != null) {
            addError(lead, errors, known);
        }
        Walk walk = new Walk(carrier);
        walk.next();
        for (Object link = walk.next(); link != null; link = walk.next()) {
            if (link instanceof Throwable exception) {
                if (known.add(StandIn.classNameOf(exception)) || exceptions.size() < STACK_LIMIT) {
                    exceptions.add(new StandIn(exception));
                }
            } else if (Lead.isLead(link)) {
                addError((Err) link, errors, known);
            }
        }
        Map<String, @Nullable Object> form = new HashMap<>();
        form.put("message", carrier.isAdopted() ? Message.of(carrier) : carrier.getMessage());
        form.put("led", lead != null);
        form.put("errors", errors);
        form.put("exceptions", exceptions);
        return form;
    }

    private static void addError(Err error, List<Object> errors, Set<Object> known) {
        if (known.add(error instanceof Received received ? received.problem.identities : error.getClass())) {
            Map<String, @Nullable Object> body =
                    Problem.fromMap(Problem.bodyOf(error)).toMap();
            body.put("received", error instanceof Received received && received.whole != null);
            errors.add(body);
        }
    }

    static String messageOf(Map<?, ?> form) {
        return String.valueOf(form.get("message"));
    }

    /** Chains the stand-ins in the order of a search, and returns the first. */
    static @Nullable Throwable causeOf(Map<?, ?> form) {
        Throwable cause = null;
        List<?> exceptions = Problem.listOf(form.get("exceptions"));
        for (int i = exceptions.size() - 1; i >= 0; i--) {
            cause = ((StandIn) exceptions.get(i)).initCause(cause);
        }
        return cause;
    }

    /** Returns an error with the old one's text and lead, in which helpers find what they did. */
    static Err errorOf(Map<?, ?> form, @Nullable Throwable cause) {
        // A first member with no lead leaves a join with none.
        List<Err> links = new ArrayList<>(List.of(Errors.of("")));
        for (Object error : Problem.listOf(form.get("errors"))) {
            Problem problem = Problem.fromMap((Map<?, ?>) error);
            links.add(new Received(problem, Boolean.TRUE.equals(((Map<?, ?>) error).get("received")) ? problem : null));
        }
        Err lead = Boolean.TRUE.equals(form.get("led")) ? links.remove(1) : null;
        if (cause != null) {
            links.add(new Thrown(cause));
        }
        Err rest = links.size() == 1 ? null : new Join(links.toArray(new Err[0]));
        Err all = lead == null ? rest : lead.causedBy(rest);
        return new Formatted(new Object[] {messageOf(form)}, all == null ? new Object[0] : new Object[] {all});
    }
}
