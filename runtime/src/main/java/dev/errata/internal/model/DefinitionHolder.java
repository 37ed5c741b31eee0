package dev.errata.internal.model;

/** The superclass through which the runtime reads a descriptor, so that the descriptor exposes nothing internal. */
public abstract class DefinitionHolder {
    final ErrorDefinition definition;

    protected DefinitionHolder(ErrorDefinition definition) {
        this.definition = definition;
        LoadedErrors.add(definition);
    }
}
