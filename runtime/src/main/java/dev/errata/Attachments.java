package dev.errata;

import dev.errata.spi.Declared;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Finds the exceptions inside an error, so that its carrier loses no stack. */
final class Attachments {
    private static final int SUPPRESSED_LIMIT = 100;

    private Attachments() {}

    /** Returns the nearest exception, which is to be the carrier's cause, and attaches the others as suppressed. */
    static @Nullable Throwable attach(Err err, Throwable carrier) {
        Object link = err;
        while (link instanceof Wrap || link instanceof Declared) {
            link = link instanceof Wrap wrap && wrap.summary != Wrap.ANY ? null : Links.causes(link);
        }
        if (link == null) {
            return null;
        }
        return link instanceof Thrown thrown ? thrown.throwable : search(link, carrier);
    }

    private static @Nullable Throwable search(Object start, Throwable carrier) {
        Throwable nearest = null;
        int room = SUPPRESSED_LIMIT;
        List<Object> roots = new ArrayList<>(List.of(start));
        Walk walk = new Walk(null);
        // The first root is the chain. The rest are what searches skip, and so cannot be the cause.
        for (int i = 0; i < roots.size() && (room > 0 || i == 0); i++) {
            walk.resumeAt(roots.get(i));
            for (Object link = walk.next(); link != null && room > 0; link = walk.next()) {
                if (link instanceof Opaque opaque) {
                    roots.add(opaque.hidden);
                } else if (link instanceof Stacked stacked) {
                    roots.add(stacked.stack);
                } else if (link instanceof Throwable exception) {
                    walk.skipCauses();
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
