package dev.errata.internal.link;

import dev.errata.Err;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The links that know where they were made. They are subclasses so that the plain ones need no field for it, and they
 * are made here so that without the flag none of them is even loaded.
 */
final class Traced {
    private Traced() {}

    static Wrap wrap(@Nullable String context, @Nullable Err cause) {
        CallSite site = CallSite.ofCaller();
        return new Wrap(context, cause) {
            @Override
            public Outline outline() {
                return site.beside(super.outline());
            }
        };
    }

    static CausedBy causedBy(Err head, @Nullable Err headLead, Err cause) {
        CallSite site = CallSite.ofCaller();
        return new CausedBy(head, headLead, cause) {
            @Override
            public Outline outline() {
                return site.beside(super.outline());
            }
        };
    }

    static Interpolated interpolated(List<Err> parts, List<Err> causes) {
        CallSite site = CallSite.ofCaller();
        return new Interpolated(parts, causes) {
            @Override
            public Outline outline() {
                return site.beside(super.outline());
            }
        };
    }
}
