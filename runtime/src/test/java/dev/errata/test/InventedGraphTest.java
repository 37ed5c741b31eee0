package dev.errata.test;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/**
 * A graph that invents its links holds no memory, so whatever a walk of it takes is the runtime's doing. It gets half
 * the promised heap: a walk that only just fits in the whole would pass or fail by the collector's timing.
 */
@Tag("large")
class InventedGraphTest {
    @ParameterizedTest
    @EnumSource(mode = EnumSource.Mode.MATCH_ALL, names = "INVENTED_.*")
    void everyOperationFitsInHalfTheHeap(Graphs graph) throws Exception {
        assertThat(Jvm.run("-Xmx128m", Program.class, graph.name())).endsWith("checked " + graph);
    }

    static final class Program {
        private Program() {}

        public static void main(String[] arguments) throws Exception {
            Graphs graph = Graphs.valueOf(arguments[0]);
            new AnyGraphTest().everyOperationEnds(graph);
            System.out.println("checked " + graph);
        }
    }
}
