package dev.errata.internal.cli.contract;

import dev.errata.internal.cli.contract.Node.Alias;
import dev.errata.internal.cli.contract.Node.Mapping;
import dev.errata.internal.cli.contract.Node.Scalar;
import dev.errata.internal.cli.contract.Node.Sequence;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.common.Anchor;
import org.snakeyaml.engine.v2.events.AliasEvent;
import org.snakeyaml.engine.v2.events.CollectionStartEvent;
import org.snakeyaml.engine.v2.events.Event;
import org.snakeyaml.engine.v2.events.NodeEvent;
import org.snakeyaml.engine.v2.events.ScalarEvent;
import org.snakeyaml.engine.v2.exceptions.Mark;
import org.snakeyaml.engine.v2.exceptions.YamlEngineException;
import org.snakeyaml.engine.v2.parser.Parser;
import org.snakeyaml.engine.v2.parser.ParserImpl;
import org.snakeyaml.engine.v2.scanner.StreamReader;

/** Makes nodes of SnakeYAML's events. Its own nodes will not do, since they forget where an alias was written. */
final class NodeReader {
    private static final int MAX_DEPTH = 200;

    private final String text;
    private final Parser events;
    private final Map<Anchor, Node> anchors = new HashMap<>();
    private int codePoints;
    private int position;

    private NodeReader(String text) {
        // With the whole text in its buffer, the parser does not copy a long value over and over.
        LoadSettings settings = LoadSettings.builder()
                .setCodePointLimit(Integer.MAX_VALUE)
                .setBufferSize(text.length() + 2)
                .build();
        this.text = text;
        this.events = new ParserImpl(settings, new StreamReader(settings, text));
    }

    /** Returns the one document of the text, or throws {@link YamlEngineException}. */
    static Node read(String text) {
        return new NodeReader(text).document();
    }

    private Node document() {
        events.next();
        if (events.next().getEventId() == Event.ID.StreamEnd) {
            throw new YamlEngineException("it is empty");
        }
        Node root = node(0, false);
        events.next();
        if (!events.checkEvent(Event.ID.StreamEnd)) {
            throw problem(events.next(), "a second document starts here");
        }
        return root;
    }

    private Node node(int depth, boolean inAnchor) {
        NodeEvent event = (NodeEvent) events.next();
        if (depth > MAX_DEPTH) {
            throw problem(event, "values are nested more than " + MAX_DEPTH + " deep");
        }
        if (event instanceof AliasEvent alias) {
            Node target = anchors.get(alias.getAlias());
            if (target == null) {
                throw problem(event, "no value before *" + alias.getAlias().getValue() + " has that anchor");
            }
            return new Alias(target, positionOf(event.getEndMark()));
        }
        boolean anchored = inAnchor || event.getAnchor().isPresent();
        Node node;
        if (event instanceof CollectionStartEvent start) {
            node = start.getEventId() == Event.ID.MappingStart
                    ? mapping(start.isFlow(), depth, anchored)
                    : sequence(start.isFlow(), depth, anchored);
        } else {
            node = scalar((ScalarEvent) event);
        }
        if (event.getAnchor().isPresent()) {
            anchors.put(event.getAnchor().get(), node);
        }
        return node;
    }

    /** A block of text takes in the line break after it, which no other value does. */
    private Scalar scalar(ScalarEvent event) {
        int end = positionOf(event.getEndMark());
        end -= text.startsWith("\n", end - 1) ? 1 : 0;
        end -= text.startsWith("\r", end - 1) ? 1 : 0;
        return new Scalar(event.getValue(), end);
    }

    private Sequence sequence(boolean bracketed, int depth, boolean anchored) {
        List<Node> items = new ArrayList<>();
        while (!events.checkEvent(Event.ID.SequenceEnd)) {
            items.add(node(depth + 1, anchored));
        }
        Event close = events.next();
        return new Sequence(
                items,
                bracketed
                        ? positionOf(close.getEndMark())
                        : items.get(items.size() - 1).end());
    }

    private Mapping mapping(boolean braced, int depth, boolean anchored) {
        Map<String, Node> members = new LinkedHashMap<>();
        Map<String, Integer> keys = new LinkedHashMap<>();
        int end = 0;
        while (!events.checkEvent(Event.ID.MappingEnd)) {
            Event first = events.peekEvent();
            int start = positionOf(first.getStartMark());
            String key = node(depth + 1, anchored).value().text();
            if (keys.put(key, start) != null) {
                throw problem(first, "the key " + key + " is there twice");
            }
            Node value = node(depth + 1, anchored);
            members.put(key, value);
            end = value.end();
        }
        Node merged = members.get("<<");
        if (merged != null) {
            (merged instanceof Sequence several ? several.items() : List.of(merged))
                    .forEach(other -> other.value()
                            .members()
                            .forEach((key, value) -> members.putIfAbsent(key, new Alias(value.value(), merged.end()))));
        }
        Event close = events.next();
        return new Mapping(members, keys, braced, anchored, braced ? positionOf(close.getEndMark()) : end);
    }

    /** A mark counts code points. Counting on from the last one keeps the whole reading linear. */
    private int positionOf(Optional<Mark> mark) {
        int index = mark.orElseThrow().getIndex();
        position = text.offsetByCodePoints(position, index - codePoints);
        codePoints = index;
        return position;
    }

    private static YamlEngineException problem(Event event, String reason) {
        return new YamlEngineException(
                "line " + (event.getStartMark().orElseThrow().getLine() + 1) + ": " + reason);
    }
}
