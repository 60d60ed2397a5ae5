package dev.redoubt.exchange;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.redoubt.core.file.TextFile;
import dev.redoubt.model.NumberLiteral;
import dev.redoubt.model.Platform;
import dev.redoubt.model.Processor;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TopologyTest {
    private static DeployedModel read(String text) {
        return Imports.model(
                TextFile.of("net", text.replace('`', '"').replace('~', '\n')), Deployment.defaults(), "net");
    }

    @ParameterizedTest
    @ValueSource(strings = {"""
            # A comment [
            graph [ directed 1 edge [ source 7 target 2 LinkSpeedRaw 1e10 ] edge [ source 2 target 7 ]
              node [ id 7 label "K&#246;ln &amp; [x]" graphics [ id 9 ] ]
              node [ id 2 label "A" ] node [ id 3 label "A" ]
              edge [ source 2 target 3 ] edge [ source 2 target 3 ] edge [ source 3 target 3 ] ]
            """, """
            <graphml><key id="a" attr.name="label"/><key id="b" attr.name="LinkSpeedRaw"/><graph edgedefault="directed">
            <edge source="7" target="2"><data key="b">1e10</data></edge><edge source="2" target="7"/>
            <node id="7"><data key="a">K&#246;ln &amp; [x]</data></node><node id="2"><data key="a">A</data></node>
            <node id="3"><data key="y"><ShapeNode><NodeLabel>A</NodeLabel></ShapeNode></data></node>
            <edge source="2" target="3"/><edge source="2" target="3"/><edge source="3" target="3"/></graph></graphml>
            """})
    void nodesBecomeProcessorsAndEdgesLinks(String text) {
        DeployedModel built = read(text);
        Platform platform = built.model().getDeclarations().stream()
                .filter(Platform.class::isInstance)
                .map(Platform.class::cast)
                .findFirst()
                .orElseThrow();
        assertThat(platform.getProcessors())
                .extracting(Processor::getName)
                .containsExactly("K\u00F6ln & [x]", "A_2", "A_3");
        assertThat(platform.getLinks())
                .extracting(link -> link.getEnds().stream()
                        .map(end -> platform.getProcessors().indexOf(end.getProcessor()))
                        .toList())
                .containsExactly(List.of(0, 1), List.of(1, 2), List.of(1, 2));
        NumberLiteral speed = (NumberLiteral) platform.getLinks().get(0).getBandwidth();
        assertThat(speed.getValue() + " " + speed.getUnit()).isEqualTo("10000.0 Mbit/s");
        assertThat(String.join(" ", built.remarks()))
                .contains("to itself: 1", "both ways", "application is a placeholder");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '!', textBlock = """
            graph [~node [ id 1 ] ! net:1:1 ! not closed
            graph [ node [ id 1 ]~node [ id 1 ] ] ! net:2:1 ! two nodes
            graph [ node [ id 1 ]~edge [ source 1 target 2 ] ] ! net:2:1 ! no node has the id '2'
            graph [ node [ label `a ] ] ! net:1:22 ! quotation mark
            graph [ node [ id 1 ] node [ id 2 ] ] ! net ! not connected
            graph [ ] ! net:1:1 ! no graph with nodes
            <graphml><graph>~<node id=`a`></graph> ! net:2 ! well-formed
            <graphml><graph><node id=`a`>~<graph/></node></graph></graphml> ! net:2 ! nested
            <graphml><graph>~<hyperedge/></graph></graphml> ! net:2 ! hyperedges
            """)
    void refusesWhatItCannotReadWhole(String text, String place, String message) {
        assertThatThrownBy(() -> read(text)).hasMessageStartingWith(place + ":").hasMessageContaining(message);
    }
}
