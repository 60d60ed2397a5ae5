package dev.redoubt.scheduling;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import dev.redoubt.scheduling.SchedulingProblem.Flow;
import dev.redoubt.scheduling.SchedulingProblem.Link;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class NetworkTest {
    /** One task of time 1 on the first processor feeds two more, on the second and third, with 4 each. */
    private static Schedule fanOut(Problems platform) {
        SchedulingProblem problem =
                platform.task(1).task(1).task(1).flow(0, 1, 4).flow(0, 2, 4).build();
        return Problems.schedule(
                problem, Problems.pinned(Map.of(0, List.of(0), 1, List.of(1), 2, List.of(2)), Map.of()));
    }

    private static List<Slot.Transfer> transfers(Problems platform, Flow flow) {
        SchedulingProblem problem = platform.task(1).task(1).flow(flow).build();
        return Problems.schedule(problem, Problems.pinned(Map.of(0, List.of(0), 1, List.of(2)), Map.of()))
                .slots()
                .stream()
                .filter(Slot.Transfer.class::isInstance)
                .map(Slot.Transfer.class::cast)
                .toList();
    }

    @Test
    void aBusCarriesOneTransferAtATime() {
        assertThat(fanOut(Problems.on(3, 0).link(0, 0, 1, 2)).length()).isEqualTo(10);
    }

    @Test
    void twoBusesThatAreAlikeShareTheLoad() {
        assertThat(fanOut(Problems.on(3, 0).link(0, 0, 1, 2).link(0, 0, 1, 2)).length())
                .isEqualTo(6);
    }

    @Test
    void aLinkFreeOfContentionCarriesAllAtOnce() {
        assertThat(fanOut(Problems.on(3, 0).link(new Link("ideal", List.of(0, 1, 2), 0, 1, 0, true)))
                        .length())
                .isEqualTo(6);
    }

    @Test
    void aRouteOfSeveralHopsIsStoredAndForwarded() {
        assertThat(transfers(Problems.on(3, 0).link(0, 0, 1).link(0, 1, 2), new Flow(0, 1, 4)))
                .extracting(Slot.Transfer::from, Slot.Transfer::to, Slot::start, Slot::end)
                .containsExactly(tuple(0, 1, 1.0, 5.0), tuple(1, 2, 5.0, 9.0));
    }

    @Test
    void theFastestRouteDependsOnTheSizeAndOnListedTimes() {
        Link wideButLate = new Link("wide", List.of(0, 1, 2), 10, 100, 0, false);
        assertThat(transfers(Problems.on(3, 0).link(0, 0, 1, 2).link(wideButLate), new Flow(0, 1, 2)))
                .extracting(Slot.Transfer::link)
                .containsExactly(0);
        assertThat(transfers(Problems.on(3, 0).link(0, 0, 1, 2).link(wideButLate), new Flow(0, 1, 200)))
                .extracting(Slot.Transfer::link)
                .containsExactly(1);
        assertThat(transfers(Problems.on(3, 0).link(0, 0, 1, 2).link(wideButLate), new Flow(0, 1, 2, Map.of(1, 0.5))))
                .extracting(Slot.Transfer::link, Slot::end)
                .containsExactly(tuple(1, 1.5));
    }

    @Test
    void ofEquallyFastRoutesTheMoreReliableIsTaken() {
        assertThat(transfers(Problems.on(3, 0).link(1e-3, 0, 1, 2).link(1e-6, 0, 1, 2), new Flow(0, 1, 2)))
                .extracting(Slot.Transfer::link)
                .containsExactly(1);
    }
}
