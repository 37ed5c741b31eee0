package dev.errata.internal.search;

import dev.errata.Err;
import dev.errata.internal.Limits;
import dev.errata.internal.link.ExceptionLink;
import dev.errata.internal.link.Link;
import dev.errata.internal.link.Wrap;
import dev.errata.spi.Declared;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Finds the exceptions inside an error, so that its carrier loses no stack. */
public final class InnerExceptions {
    private InnerExceptions() {}

    /** Returns the nearest exception, which is to be the carrier's cause, and attaches the others as suppressed. */
    public static @Nullable Throwable attach(Err err, Throwable carrier) {
        Err link = err;
        while (link instanceof Wrap || link instanceof Declared) {
            link = link instanceof Wrap wrap && wrap.lacksExceptions() ? null : link.unwrap();
        }
        if (link == null) {
            return null;
        }
        return link instanceof ExceptionLink thrown ? thrown.subject() : search(link, carrier);
    }

    private static @Nullable Throwable search(Err start, Throwable carrier) {
        Throwable nearest = null;
        int room = Limits.STACKS;
        List<Err> roots = new ArrayList<>(List.of(start));
        Walk walk = new Walk(null, link -> link instanceof ExceptionLink ? List.of() : link.causes());
        // The first root is the chain. The rest are what searches skip, and so cannot be the cause.
        for (int i = 0; i < roots.size() && room > 0; i++) {
            walk.add(List.of(roots.get(i)));
            for (Link link = walk.next(); link != null && room > 0; link = walk.next()) {
                Err hidden = link.hidden();
                if (hidden != null) {
                    roots.add(hidden);
                } else if (link.subject() instanceof Throwable exception) {
                    if (i == 0 && nearest == null) {
                        nearest = exception;
                    } else {
                        carrier.addSuppressed(exception);
                        room--;
                    }
                }
            }
        }
        return nearest;
    }
}
