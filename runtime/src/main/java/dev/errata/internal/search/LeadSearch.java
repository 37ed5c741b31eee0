package dev.errata.internal.search;

import dev.errata.Err;
import dev.errata.Kind;
import dev.errata.internal.Limits;
import dev.errata.internal.link.Lead;
import dev.errata.internal.link.Link;
import dev.errata.spi.Declared;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Finds the lead error, which alone decides the kind, the carrier's class and what a client sees. */
public final class LeadSearch {
    private LeadSearch() {}

    /** Returns the outermost declared error, or null if there is none. */
    public static @Nullable Lead in(@Nullable Err root) {
        // Most chains are short and have no branch, and need no walk.
        Err next = root;
        for (int depth = 0; root != null && next != null; depth++) {
            Lead lead = Lead.ifAny(next);
            if (lead != null) {
                return lead;
            }
            Link link = Link.of(next);
            if (link.knownLead() != null) {
                return Lead.ifAny(link.knownLead());
            }
            List<Err> below = link.towardsLead();
            if (below.size() > 1 || depth == Limits.SHORTCUT) {
                return amongMembers(root);
            }
            next = below.isEmpty() ? null : below.get(0);
        }
        return null;
    }

    /** As {@link #in}, for a link or a carrier that keeps its lead. */
    public static @Nullable Err errIn(Err root) {
        Lead lead = in(root);
        return lead == null ? null : lead.asErr();
    }

    public static Kind kindOf(@Nullable Err root) {
        Lead lead = in(root);
        return lead == null ? Kind.UNKNOWN : lead.kind();
    }

    /** Returns a record that makes the error's carrier, or null if that is a plain one. */
    public static @Nullable Declared carrierMakerOf(Err root) {
        Lead lead = in(root);
        return lead == null ? null : lead.carrierMaker();
    }

    /** Returns the lead of each member of the error's joins, however they are wrapped or nested. */
    public static Iterable<Optional<Lead>> ofMembers(Err root) {
        return leads(root, link -> Lead.ifAny(link.asErr()));
    }

    /** A fault must not hide behind a client's mistake, so the first member with no lead or a 5xx decides. */
    private static @Nullable Lead amongMembers(Err root) {
        Lead first = null;
        // Under a link that knows its lead, the others have lost to that one already.
        for (Optional<Lead> lead :
                leads(root, link -> Lead.ifAny(Objects.requireNonNullElse(link.knownLead(), link.asErr())))) {
            if (lead.isEmpty() || lead.get().clientStatus() >= 500) {
                return lead.orElse(null);
            }
            first = first == null ? lead.get() : first;
        }
        return first;
    }

    private static Iterable<Optional<Lead>> leads(Err root, Function<Link, @Nullable Lead> leadAt) {
        return () -> Members.of(root, link -> leadAt.apply(link) == null ? link.towardsLead() : List.of())
                .filter(member -> member.stop() != Members.Stop.SHARED)
                .map(member -> Optional.ofNullable(leadAt.apply(member.last())))
                .iterator();
    }
}
