package dev.errata.internal.link;

import dev.errata.Err;
import dev.errata.ErrException;
import dev.errata.internal.model.CarrierState;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A carrier as a link. It adds its stack and no text, unless it is a hand-written subclass with a message. */
public final class CarrierLink extends ExceptionLink {
    CarrierLink(ErrException carrier) {
        super(carrier);
    }

    private CarrierState state() {
        return CarrierState.of((ErrException) subject());
    }

    private List<Err> lateCause() {
        return linksOf(state().lateCauseOf(subject()));
    }

    @Override
    public String ownMessage() {
        return state().handWritten() ? super.ownMessage() : "";
    }

    @Override
    public List<Err> causes() {
        List<Err> late = lateCause();
        return late.isEmpty() ? List.of(state().value()) : List.of(state().value(), late.get(0));
    }

    @Override
    public @Nullable Err knownLead() {
        return state().lead();
    }

    @Override
    public List<Err> towardsLead() {
        return state().lead() == null ? lateCause() : List.of(state().value());
    }

    @Override
    public @Nullable Err silentCause() {
        return state().handWritten() ? null : state().value();
    }

    @Override
    public boolean countsAsDeclared() {
        return state().handWritten();
    }
}
