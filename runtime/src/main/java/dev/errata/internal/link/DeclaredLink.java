package dev.errata.internal.link;

import dev.errata.Err;
import dev.errata.Kind;
import dev.errata.internal.model.ErrorDefinition;
import dev.errata.spi.Declared;
import java.util.List;

/** A view of a generated record. */
final class DeclaredLink extends Link implements Lead {
    private final Declared error;

    DeclaredLink(Declared error) {
        this.error = error;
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
    public void print(MessageSink out) {
        out.text(error.ownMessage());
        Err cause = error.unwrap();
        if (cause != null) {
            out.then(cause);
        }
    }

    @Override
    public Outline outline() {
        return new Outline.Line(ownMessage() + " " + labelOf(ErrorDefinition.of(error)), Outline.CAUSED_BY, causes());
    }

    /** Returns what a report prints after an error's text. */
    static String labelOf(ErrorDefinition error) {
        return "[" + error.id().domain() + " " + error.id().code() + ", " + error.kind() + "]";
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
