package dev.errata.internal.search;

import dev.errata.Err;
import dev.errata.Kind;
import dev.errata.internal.link.Lead;
import dev.errata.internal.link.Link;
import dev.errata.spi.Declared;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Finds the lead error, which alone decides the kind, the carrier's class and what a client sees. */
public final class LeadSearch {
    private LeadSearch() {}

    /** Returns the outermost declared error, or null if there is none. */
    public static @Nullable Lead in(@Nullable Err root) {
        Err next = root;
        for (int depth = 0; next != null && depth <= Link.DEPTH_LIMIT; depth++) {
            Lead lead = Lead.ifAny(next);
            if (lead != null) {
                return lead;
            }
            Link link = Link.of(next);
            if (link.knownLead() != null) {
                return Lead.ifAny(link.knownLead());
            }
            List<Err> below = link.towardsLead();
            if (below.size() > 1) {
                return among(below);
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

    /** A fault must not hide behind a client's mistake, so the first member with no lead or a 5xx decides. */
    private static @Nullable Lead among(List<Err> members) {
        Lead first = null;
        for (MemberLeads leads = MemberLeads.decidingAmong(members); leads.advance(); ) {
            Lead lead = leads.current();
            if (lead == null || lead.clientStatus() >= 500) {
                return lead;
            }
            first = first == null ? lead : first;
        }
        return first;
    }
}
