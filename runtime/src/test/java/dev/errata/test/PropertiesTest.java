package dev.errata.test;

import static dev.errata.test.Fixtures.ERR_CORRUPT;
import static dev.errata.test.Fixtures.ERR_DOWN;
import static dev.errata.test.Fixtures.ERR_NOT_FOUND;
import static org.assertj.core.api.Assertions.assertThat;
import static org.quicktheories.QuickTheory.qt;
import static org.quicktheories.generators.SourceDSL.integers;
import static org.quicktheories.generators.SourceDSL.lists;

import dev.errata.Err;
import dev.errata.ErrException;
import dev.errata.Errors;
import dev.errata.JoinFormat;
import dev.errata.Kind;
import dev.errata.spi.Descriptor;
import dev.errata.test.Fixtures.Hook;
import dev.errata.test.Fixtures.MissingError;
import java.nio.file.NoSuchFileException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Random graphs with shared subtrees, against a model that recurses and knows nothing of the runtime's links. */
class PropertiesTest {
    private static final Map<Err, Descriptor<?>> SENTINELS =
            Map.of(ERR_NOT_FOUND, Fixtures.NOT_FOUND, ERR_DOWN, Fixtures.DOWN, ERR_CORRUPT, Fixtures.CORRUPT);

    private static final List<UnaryOperator<Err>> DECORATORS = List.of(
            err -> err.wrap("x"),
            Errors::withStack,
            err -> Errors.with(err, "key", 1),
            err -> Errors.errorf("x %w", err),
            err -> Errors.from(err.toException()),
            err -> Errors.from(new RuntimeException(err.toException())),
            err -> err.causedBy(Errors.of("x")),
            err -> Errors.of("x").causedBy(err),
            err -> Errors.withFormat(err, JoinFormat.GROUPED),
            err -> Errors.join(Errors.of("x"), err));

    /** An error with what the model expects of it. The kind is null where there is no lead. */
    private record Node(Err err, Set<Err> countsAs, List<Node> causes, String message, Kind kind) {
        Stream<Node> preOrder() {
            List<Node> all = new ArrayList<>();
            addTo(all);
            return all.stream();
        }

        private void addTo(List<Node> all) {
            all.add(this);
            causes.forEach(cause -> cause.addTo(all));
        }

        boolean is(Err target) {
            return preOrder().anyMatch(node -> node.countsAs.contains(target));
        }
    }

    private static Node leaf(Err err, Err countsAs, String message, Kind kind) {
        return new Node(err, Set.of(countsAs), List.of(), message, kind);
    }

    private static Node build(List<Integer> steps) {
        List<Node> nodes = new ArrayList<>(List.of(
                leaf(ERR_NOT_FOUND, ERR_NOT_FOUND, "not found", Kind.NOT_FOUND),
                leaf(ERR_DOWN, ERR_DOWN, "down", Kind.UNAVAILABLE),
                leaf(ERR_CORRUPT, ERR_CORRUPT, "corrupt", Kind.UNKNOWN),
                leaf(new Hook(ERR_DOWN), ERR_DOWN, "hook", null),
                leaf(Errors.from(new NoSuchFileException("file")), ERR_NOT_FOUND, "NoSuchFileException: file", null)));
        for (int step : steps) {
            Node recent = nodes.get(nodes.size() - 1 - step / 8 % 3);
            Node combined = combine(step % 8, nodes.size(), recent, nodes.get(step / 24 % nodes.size()));
            nodes.add(step % 7 == 0 ? deepen(combined, step / 7, nodes.size()) : combined);
        }
        return nodes.get(nodes.size() - 1);
    }

    /** Buries a node about as deep as the searches go before they fall back on a walk, which is 32 links or joins. */
    private static Node deepen(Node node, int choice, int id) {
        int operation = List.of(0, 1, 3, 4, 6).get(choice % 5);
        Node deep = node;
        for (int i = 0; i < 28 + choice / 5 % 12; i++) {
            Node filler = new Node(Errors.of("f"), Set.of(), List.of(), "f", null);
            deep = combine(operation, id * 100 + i, deep, filler);
        }
        return deep;
    }

    private static Node combine(int operation, int id, Node a, Node b) {
        boolean firstDecides = a.kind == null || a.kind.httpStatus() >= 500;
        Kind joined = firstDecides || (b.kind != null && b.kind.httpStatus() < 500) ? a.kind : b.kind;
        List<Node> both = List.of(a, b);
        return switch (operation) {
            case 0 -> new Node(a.err.wrap("w"), Set.of(), List.of(a), "w: " + a.message, a.kind);
            case 1 -> new Node(Errors.from(a.err.toException()), Set.of(), List.of(a), a.message, a.kind);
            case 2 -> new Node(Errors.opaque(a.err), Set.of(), List.of(), a.message, null);
            case 3 ->
                new Node(
                        new MissingError(id, "", a.err),
                        Set.of(ERR_NOT_FOUND),
                        List.of(a),
                        "no " + id + " {[redacted]}: " + a.message,
                        Kind.NOT_FOUND);
            case 4 ->
                new Node(
                        a.err.causedBy(b.err),
                        Set.of(),
                        both,
                        a.message + ": " + b.message,
                        a.kind != null ? a.kind : b.kind);
            case 5 ->
                new Node(Errors.errorf("%w+%w", a.err, b.err), Set.of(), both, a.message + "+" + b.message, joined);
            default -> new Node(Errors.join(a.err, b.err), Set.of(), both, a.message + "; " + b.message, joined);
        };
    }

    private static void forAllGraphs(Consumer<Node> property) {
        qt().withFixedSeed(1)
                .withExamples(400)
                .forAll(lists().of(integers().between(0, 9_999)).ofSizeBetween(1, 12))
                .checkAssert(steps -> property.accept(build(steps)));
    }

    @Test
    void searchesAndHelpersAgreeWithTheModel() {
        forAllGraphs(node -> {
            SENTINELS.forEach((sentinel, helper) -> assertThat(Errors.is(node.err, sentinel))
                    .isEqualTo(node.is(sentinel))
                    .isEqualTo(helper.isIn(node.err)));
            Set<Err> seen = Collections.newSetFromMap(new IdentityHashMap<>());
            List<Err> typed = node.preOrder()
                    .map(Node::err)
                    .filter(err -> err instanceof MissingError && seen.add(err))
                    .toList();
            assertThat(Errors.findAll(node.err, MissingError.class)).isEqualTo(typed);
            assertThat(Errors.as(node.err, MissingError.class))
                    .isEqualTo(typed.stream().findFirst())
                    .isEqualTo(Fixtures.MISSING.findIn(node.err));
        });
    }

    @Test
    void theMessageAndTheKindAgreeWithTheModel() {
        forAllGraphs(node -> {
            assertThat(node.err.fullMessage()).isEqualTo(node.message);
            assertThat(Errors.kindOf(node.err)).isEqualTo(node.kind == null ? Kind.UNKNOWN : node.kind);
        });
    }

    @Test
    void everyDecoratorKeepsIsAndAs() {
        forAllGraphs(node -> DECORATORS.forEach(decorator -> {
            Err decorated = decorator.apply(node.err);
            SENTINELS
                    .keySet()
                    .forEach(target -> assertThat(Errors.is(decorated, target)).isEqualTo(node.is(target)));
            assertThat(Errors.is(decorated, node.err)).isTrue();
            assertThat(Errors.as(decorated, MissingError.class)).isEqualTo(Errors.as(node.err, MissingError.class));
        }));
    }

    @Test
    void nothingThatIsInspectedChanges() {
        forAllGraphs(node -> {
            // A report shows every link, stack and suppressed exception.
            String before = Errors.report(node.err);
            for (UnaryOperator<Err> decorator : DECORATORS) {
                ErrException carrier = decorator.apply(node.err).toException();
                assertThat(inspect(carrier)).isEqualTo(inspect(carrier));
            }
            assertThat(Errors.report(node.err)).isEqualTo(before);
        });
    }

    private static List<Object> inspect(Throwable thrown) {
        return List.of(
                thrown.getMessage(),
                Errors.stream(thrown).toList(),
                Errors.split(thrown),
                Errors.rootCause(thrown),
                Errors.attributes(thrown));
    }
}
