package dev.errata.internal.edge;

/** What an adapter needs to answer failures: the policy that decides, and the renderer that makes the answer. */
public record Edge(Policy policy, Renderer renderer) {
    public static Edge of(EdgeHolder responder) {
        return responder.edge;
    }

    /** Returns this edge with the adapter's own settings for the check of {@code @Fails}. */
    public Edge checking(FailsCheck lists) {
        return new Edge(new Policy(policy.mappers(), lists), renderer);
    }

    /** Returns this edge with a format that the adapter writes, unless the responder has one of its own. */
    public Edge formatting(BodyFormat<?> format) {
        return renderer.format() != null
                ? this
                : new Edge(
                        policy,
                        new Renderer(
                                renderer.customizers(),
                                renderer.challenge(),
                                renderer.translator(),
                                renderer.faults(),
                                format));
    }
}
