package dev.errata.internal.link;

import dev.errata.Err;
import dev.errata.Kind;
import dev.errata.internal.model.ErrorDefinition;
import dev.errata.spi.Declared;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A view of a generated record. */
public final class RecordLink extends Link implements Lead {
    private final Declared error;

    RecordLink(Declared error) {
        this.error = error;
    }

    /** Returns the definition of a generated record, and null for any other error. */
    public static @Nullable ErrorDefinition definitionOf(@Nullable Err err) {
        return !(err instanceof OwnLink) && err instanceof Declared declared ? ErrorDefinition.of(declared) : null;
    }

    @Override
    public Err asErr() {
        return error;
    }

    @Override
    public String ownMessage() {
        return error.ownMessage();
    }

    @Override
    public List<Err> causes() {
        return listOf(error.unwrap());
    }

    @Override
    public Kind kind() {
        return ErrorDefinition.of(error).kind();
    }

    @Override
    public int clientStatus() {
        return ErrorDefinition.of(error).httpStatus();
    }

    @Override
    public Declared carrierMaker() {
        return error;
    }
}
