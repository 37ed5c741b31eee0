package dev.errata.internal.cli.contract;

import java.util.List;
import java.util.Map;
import java.util.Optional;

/** A value of a YAML or JSON document. Every position is an index into the document's text. */
sealed interface Node {
    /** Returns the position after its last character. */
    int end();

    /** Returns what it stands for, which is itself unless it is an alias. */
    default Node value() {
        return this;
    }

    /** Returns the members of a mapping, with those that it merges in, or none. */
    default Map<String, Node> members() {
        return Map.of();
    }

    default List<Node> items() {
        return List.of();
    }

    default String text() {
        return "";
    }

    default Optional<Node> at(String... keys) {
        Optional<Node> found = Optional.of(value());
        for (String key : keys) {
            found = found.map(node -> node.members().get(key)).map(Node::value);
        }
        return found;
    }

    record Scalar(@Override String text, int end) implements Node {}

    record Sequence(@Override List<Node> items, int end) implements Node {}

    record Alias(@Override Node value, int end) implements Node {}

    /**
     * Keys and their values.
     *
     * @param keys where each key starts that is written in this mapping, in order
     * @param braced whether it is in braces, and not laid out by indentation
     * @param anchored whether it is, or is inside, a value with an anchor, which other places may share
     */
    record Mapping(
            @Override Map<String, Node> members, Map<String, Integer> keys, boolean braced, boolean anchored, int end)
            implements Node {}
}
