package dev.errata.processor.model;

import java.util.List;

/** What is generated for one domain. Everything in it is sound, and the errors are in order of name. */
public record Domain(DomainId id, List<ErrorSpec> errors) {
    public boolean adopts() {
        return errors.stream().anyMatch(error -> !error.adoptions().isEmpty());
    }

    public boolean hasSentinels() {
        return errors.stream().anyMatch(ErrorSpec::sentinel);
    }
}
