package dev.redoubt.exchange;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.redoubt.core.file.TextFile;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DotTest {
    private static TaskGraph read(String text) {
        return TaskGraphFiles.read(TextFile.of("g.dot", text.replace('~', '\n')));
    }

    @Test
    void weightsAreReadHoweverTheyAreQuoted() {
        TaskGraph read = read("""
                /* two tasks */ DiGraph "a b" {
                  graph ["Total time"=9, size="7,9"]; rankdir = LR
                  1 [Weight=2, label=<<b>one</b>>] // the first
                  "say \\"hi\\"" ["Weight"="3" + ".5"][shape=box]
                  1:n -> "say \\"hi\\"" [ weight = 1e1 ];
                }
                """);
        assertThat(read.measured()).isFalse();
        assertThat(read.tasks())
                .containsExactly(new TaskGraph.Task("1", List.of(2.0)), new TaskGraph.Task("say \"hi\"", List.of(3.5)));
        assertThat(read.flows()).containsExactly(new TaskGraph.Flow(0, 1, 10));
    }

    @Test
    void sizesAreOperationsAndBytes() {
        TaskGraph read =
                read("digraph G { a [size=\"9e+11\", alpha=\"0.1\"] a -> b [size =\"3e9\" weight=5] b [size=0] }");
        assertThat(read.measured()).isTrue();
        assertThat(read.hardware().speed()).isEqualTo(1e10);
        assertThat(read.flows()).containsExactly(new TaskGraph.Flow(0, 1, 3e9));
    }

    @Test
    void defaultsChainsSubgraphsAndRepeatedEdgesMeanWhatTheyDoInGraphviz() {
        String body = "digraph { node [Weight=1] a subgraph s { node [Weight=2] b } edge [Weight=4] a ->"
                + " {b c} -> d a -> b [Weight=1] }";
        assertThat(read(body).tasks()).extracting(task -> task.times().get(0)).containsExactly(1.0, 2.0, 1.0, 1.0);
        assertThat(read(body).flows())
                .containsExactly(
                        new TaskGraph.Flow(0, 1, 5),
                        new TaskGraph.Flow(0, 2, 4),
                        new TaskGraph.Flow(1, 3, 4),
                        new TaskGraph.Flow(2, 3, 4));
        assertThat(read("strict " + body).flows()).contains(new TaskGraph.Flow(0, 1, 1));
    }

    @Test
    void aGraphIsKnownWithoutItsExtensionAlthoughItsAttributesLookLikeGml() {
        TextFile file = TextFile.of("g.txt", "digraph {\ngraph [a=b]\nx [Weight=1] }");
        assertThat(Imports.model(file, Deployment.defaults(), "g").model().getName())
                .isEqualTo("g");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            graph { a -- b } | g.dot:1:1: error: expected 'digraph'
            digraph {~a -- b } | g.dot:2:3: error: expected '->'
            digraph { } | g.dot:1:1: error: the graph has no nodes
            digraph { a [Weight=1]~a -> b } | g.dot:2:6: error: node 'b' has no 'Weight'
            digraph {~a [Weight=-1] } | g.dot:2:11: error: expected a number
            digraph {~a [Weight="1,5"] } | g.dot:2:12: error: expected a number
            digraph {~a [Weight=1,5] } | g.dot:2:14: error: expected '='
            digraph {~a [Weight=1]~ | g.dot:2:13: error: expected a node or '}', but the file ends
            digraph {~"a [Weight=1] } | g.dot:2:1: error: this quotation mark is not closed
            digraph { a [Weight=1] }~digraph { } | g.dot:2:1: error: expected the end of the file
            digraph { node [Weight=1] x -> a -> b~b -> a } | g.dot:2:3: error: the flows form a cycle: a -> b -> a
            digraph { node [Weight=1]~a -> a } | g.dot:2:3: error: the flows form a cycle: a -> a
            """)
    void aBrokenFileIsRefusedWithItsLine(String text, String message) {
        assertThatThrownBy(() -> read(text)).hasMessageContaining(message);
    }

    @Test
    void endlessNestingIsRefused() {
        assertThatThrownBy(() -> read("digraph " + "{".repeat(100_000))).hasMessageContaining("nest deeper");
    }
}
