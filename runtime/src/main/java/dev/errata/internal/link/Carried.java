package dev.errata.internal.link;

import dev.errata.Err;
import dev.errata.ErrException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A carrier as a link. It adds its stack and no text, unless it is a hand-written subclass with a message. */
final class Carried extends Thrown {
    Carried(ErrException carrier) {
        super(carrier);
    }

    private Cargo cargo() {
        return Cargo.of((ErrException) subject());
    }

    private List<Err> lateCause() {
        return linksOf(cargo().lateCauseOf(subject()));
    }

    @Override
    public String ownMessage() {
        return cargo().handWritten() ? super.ownMessage() : "";
    }

    @Override
    public List<Err> causes() {
        List<Err> late = lateCause();
        return late.isEmpty() ? List.of(cargo().value()) : List.of(cargo().value(), late.get(0));
    }

    @Override
    public @Nullable Err knownLead() {
        return cargo().lead();
    }

    @Override
    public List<Err> towardsLead() {
        return cargo().lead() == null ? lateCause() : List.of(cargo().value());
    }

    @Override
    public @Nullable Err silentCause() {
        return cargo().handWritten() ? null : cargo().value();
    }

    @Override
    boolean isDeclaredItself() {
        return cargo().handWritten();
    }

    @Override
    public void print(MessageSink out) {
        if (cargo().handWritten()) {
            // The subclass's message stands in place of the sentinel's.
            out.exceptionText(ownMessage());
            out.then(linksOf(Throwables.causeOf(subject())), MessageSink.BEFORE_CAUSE);
        } else {
            out.then(causes(), MessageSink.BEFORE_CAUSE);
        }
    }

    @Override
    public Outline outline() {
        return new Outline.Line(title(), Outline.CARRIES, causes());
    }
}
