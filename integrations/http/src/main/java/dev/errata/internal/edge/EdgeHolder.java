package dev.errata.internal.edge;

/**
 * Lets an adapter reach the edge of a {@code ProblemResponder}, with no public method for that. It is not nested in
 * {@link Edge}, because javadoc 17 crashes on a type that is nested in an undocumented record.
 */
public abstract class EdgeHolder {
    final Edge edge;

    protected EdgeHolder(Edge edge) {
        this.edge = edge;
    }
}
