package dev.errata.internal.edge;

/**
 * Lets an adapter reach the edge of a {@code ProblemResponder}, with no public method for that. It is not nested in
 * {@link Edge}, because the javadoc tool of JDK 17 crashes on a nested superclass that it does not document.
 */
public abstract class EdgeHolder {
    final Edge edge;

    protected EdgeHolder(Edge edge) {
        this.edge = edge;
    }
}
