package dev.redoubt.report.internal.layout;

import static org.assertj.core.api.Assertions.assertThat;

import dev.redoubt.core.result.Network;
import dev.redoubt.core.result.Timeline;
import dev.redoubt.core.units.Unit;
import dev.redoubt.report.internal.layout.NetworkGeometry.Box;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LayoutTest {
    @ParameterizedTest
    @CsvSource({
        "mesh, 3",
        "mesh, 5",
        "mesh, 10",
        "ring, 4",
        "ring, 5",
        "ring, 24",
        "buses, 8",
        "buses, 40",
        "loops, 3",
        "flows, 58"
    })
    void nodesAndLabelsStayApartAndInsideThePicture(String topology, int size) {
        Network network = network(topology, size);
        NetworkGeometry geometry = NetworkLayout.of(network).orElseThrow();
        assertThat(geometry.nodes()).hasSize(size);
        assertThat(geometry.edges())
                .hasSameSizeAs(network.edges())
                .allMatch(route -> route.points().size() >= 2);
        List<Box> boxes = new ArrayList<>(geometry.nodes());
        geometry.edges().forEach(route -> route.label().ifPresent(boxes::add));
        for (Box box : boxes) {
            assertThat(box.x()).isBetween(0.0, geometry.width() - box.width());
            assertThat(box.y()).isBetween(0.0, geometry.height() - box.height());
            assertThat(boxes).filteredOn(other -> overlap(box, other)).containsExactly(box);
        }
    }

    @Test
    void aDenseNetworkIsRefusedThoughItsNodesAreFew() {
        assertThat(NetworkLayout.of(network("mesh", 60))).isEmpty();
    }

    @Test
    void onlyBarsThatOverlapGetRowsOfTheirOwn() {
        List<Timeline.Bar> bars = Stream.of(new double[][] {{0, 0.1 + 0.2}, {0.3, 1}, {0.5, 2}, {0.6, 0.6}, {1, 3}})
                .map(span -> new Timeline.Bar(0, span[0], span[1], "", 0, Timeline.Style.PRIMARY, ""))
                .toList();
        LaneRows rows = new LaneRows(new Timeline("", "", Unit.NONE, List.of("busy", "idle"), bars));
        assertThat(IntStream.range(0, bars.size()).map(rows::rowOf)).containsExactly(0, 0, 1, 0, 0);
        assertThat(List.of(rows.rowsIn(0), rows.rowsIn(1))).containsExactly(2, 1);
    }

    private static boolean overlap(Box a, Box b) {
        return Math.abs(a.centre().x() - b.centre().x()) < (a.width() + b.width()) / 2
                && Math.abs(a.centre().y() - b.centre().y()) < (a.height() + b.height()) / 2;
    }

    private static Network network(String topology, int size) {
        List<Network.Node> nodes = new ArrayList<>();
        List<Network.Edge> edges = new ArrayList<>();
        for (int a = 0; a < size; a++) {
            Network.Shape shape = topology.equals("buses") && a < 2 ? Network.Shape.MEDIUM : Network.Shape.COMPONENT;
            nodes.add(new Network.Node("controller[" + a + "]", "200 FIT", shape));
            for (int b = a; b < size; b++) {
                boolean joined = switch (topology) {
                    case "mesh" -> b > a;
                    case "ring" -> b - a == 1 || b - a == size - 1;
                    case "buses" -> a < 2 && b >= 2;
                    case "flows" -> b - a == 7 || b - a == 12;
                    default -> true;
                };
                if (joined) {
                    edges.add(new Network.Edge(a, b, "link " + a + " " + b));
                }
            }
        }
        return new Network("", "", topology.equals("flows"), nodes, edges);
    }
}
