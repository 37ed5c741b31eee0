package dev.errata.spring.edge;

import dev.errata.annotations.ErrorDomain;
import dev.errata.annotations.ErrorType;
import dev.errata.annotations.Sensitive;
import java.util.List;

/** An error whose secret is three types deep, and is marked on an interface. */
@ErrorDomain(name = "shipping")
final class Shipping {
    private Shipping() {}

    @ErrorType
    interface Undeliverable {
        Route route();
    }

    record Route(List<Stop> stops, Route detour) {}

    sealed interface Stop {
        @Sensitive
        String entryCode();
    }

    record Door(String entryCode) implements Stop {}
}
