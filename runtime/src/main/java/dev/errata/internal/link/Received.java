package dev.errata.internal.link;

import dev.errata.internal.model.ProblemData;
import dev.errata.spi.Declared;
import org.jspecify.annotations.Nullable;

/** Another service's error. It is not forwarded: to our own client it is a 500. */
public final class Received extends Identified {
    private final ProblemData response;
    private final @Nullable Declared listed;

    public Received(ProblemData problem, ProblemData response) {
        this(problem, response, null);
    }

    /** The record is of the error that a client's method lists for this one, and gives its carriers their class. */
    public Received(ProblemData problem, ProblemData response, @Nullable Declared listed) {
        super(problem);
        this.response = response;
        this.listed = listed;
    }

    /** Returns the problem that arrived, which is this error or a join that holds it. */
    public ProblemData response() {
        return response;
    }

    @Override
    public int clientStatus() {
        return 500;
    }

    @Override
    public @Nullable Declared carrierMaker() {
        return listed;
    }
}
