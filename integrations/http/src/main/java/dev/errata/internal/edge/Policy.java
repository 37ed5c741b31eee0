package dev.errata.internal.edge;

import dev.errata.Err;
import dev.errata.Errors;
import dev.errata.Kind;
import dev.errata.Problem;
import dev.errata.annotations.SuppressErrata;
import dev.errata.http.InvalidRequest.Violation;
import dev.errata.internal.edge.Decision.BadInput;
import dev.errata.internal.edge.Decision.ClientGone;
import dev.errata.internal.edge.Decision.DeclaredError;
import dev.errata.internal.edge.Decision.Fault;
import dev.errata.internal.edge.Decision.Refusal;
import dev.errata.internal.grammar.FaultKinds;
import dev.errata.spi.Declared;
import java.util.List;
import java.util.function.Predicate;

/** Decides what a failure is, for every framework. It writes nothing, so an adapter may ask and then stand aside. */
public record Policy(Mappers mappers, FailsCheck lists) {
    public Decision decide(Chain chain, Framework framework) {
        Err failure = chain.failure();
        if (leadDecides(chain, framework::choosesStatus)) {
            return byLead(failure, framework);
        }

        // One member of a join does not speak for the others, so only a status chosen around them all counts.
        Framework asked = chain.isJoin() && chain.outer().stream().noneMatch(framework::choosesStatus)
                ? Framework.NONE
                : framework;
        Refusal refusal = asked.refusalOf(chain)
                .map(chosen -> new Refusal(chosen.status(), chosen.headers(), chosen.members(), failure))
                .orElse(null);
        if (refusal != null && !refusal.isError()) {
            return refusal;
        }
        if (refusal == null && asked.isClientGone(chain)) {
            return new ClientGone(failure);
        }

        Err mapped = mappers.map(failure);
        if (mapped != null) {
            return byLead(mapped, framework);
        }

        // Violations explain a 400, and take the place of a fault. They never change another status.
        List<Violation> violations = chain.original().map(asked::violationsIn).orElse(List.of());
        if (!violations.isEmpty() && (refusal == null || refusal.status() == 400)) {
            return new BadInput(violations, failure);
        }
        return refusal != null ? refusal : new Fault(failure);
    }

    /** Whether a lead error decides. It does whatever its causes, unless a status was chosen around it on purpose. */
    public static boolean leadDecides(Chain chain, Predicate<Throwable> choosesStatus) {
        return chain.hasLead() && chain.outer().stream().noneMatch(choosesStatus);
    }

    /** Whether a client sees an error of this kind as a bare 500. */
    public static boolean isBare(Kind kind) {
        return FaultKinds.isBare(kind);
    }

    /** Whether errors of this kind are never listed in {@code @Fails}. */
    public static boolean isNeverListed(Kind kind) {
        return FaultKinds.isNeverListed(kind);
    }

    @SuppressErrata("direct-comparison") // The question is about this one link, which is the lead.
    private Decision byLead(Err failure, Framework framework) {
        Err checked = framework
                .endpoint()
                .map(endpoint -> lists.apply(failure, endpoint))
                .orElse(failure);
        // What a supplier told us is not for our own client.
        Err lead = Errors.lead(checked).orElse(null);
        boolean ours = lead instanceof Declared
                || (lead != null && Problem.received(lead).isEmpty());
        return ours && !isBare(Errors.kindOf(lead)) ? new DeclaredError(checked) : new Fault(checked);
    }
}
