package dev.errata;

import dev.errata.internal.model.DefinitionHolder;
import dev.errata.internal.model.ErrorDefinition;
import dev.errata.spi.Descriptor;

/** Not for use. It remains because it is the superclass of {@link Descriptor} in every released jar. */
public abstract sealed class Declaration extends DefinitionHolder permits Descriptor {
    /** For {@link Descriptor} alone. */
    protected Declaration(ErrorDefinition definition) {
        super(definition);
    }
}
