package dev.redoubt.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The analyses of a system, against closed forms and brute force. */
class SystemTest {
    @TempDir
    Path folder;

    private Invocation run(String text) throws IOException {
        return Invocation.of("run", Files.writeString(folder.resolve("m.rdt"), text), "--json");
    }

    private static double fails(double hazard) {
        return -Math.expm1(-hazard);
    }

    @Test
    void theCostCountsEveryElementAndEveryLink() throws IOException {
        Invocation run = run("model m platform p { device d[3] cost 0.1 processor c[4] cost 100 mesh net connects c"
                        + " cost 7 device free } system s on p require s.cost == 442.3")
                .expect(0);
        assertThat(run.metric("s", "cost")).isEqualTo(442.3);
        assertThat(run.analysis("s").get("notes").toString()).contains("'free'");
    }

    @Test
    void aCommonCauseTakesItsShareOfTheRate() throws IOException {
        Invocation run = run("""
                model m
                platform p { device sensor[3] failure rate 80 FIT common cause 2 % of sensor }
                system s on p { mission 10 h function sensing needs 2 of sensor }
                evaluate loss for s
                """).expect(0);
        double own = fails(0.98 * 80e-9 * 10);
        double common = fails(0.02 * 80e-9 * 10);
        assertThat(run.metric("loss", "unreliability"))
                .isCloseTo(common + (1 - common) * (3 * own * own - 2 * own * own * own), withinPercentage(1e-7));
    }

    /** Each device needs K of some earlier ones, so what they share is shared in many ways. */
    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4, 5, 6, 7, 8})
    void randomNeedsAgreeWithEveryCombinationOfFailures(int seed) throws IOException {
        Random random = new Random(seed);
        int size = 9;
        double[] failing =
                random.doubles(size).map(u -> Math.pow(10, -0.5 - 5 * u)).toArray();
        int[] needed = new int[size];
        int[] quorum = new int[size];
        StringBuilder text = new StringBuilder("model m platform p {");
        for (int i = 0; i < size; i++) {
            int mask = random.nextInt(1 << i) | (i == size - 1 ? 7 << (size - 4) : 0);
            needed[i] = mask;
            quorum[i] = mask == 0 ? 0 : 1 + random.nextInt(Integer.bitCount(mask));
            failing[i] = i == size - 1 ? 0 : failing[i];
            text.append(" device d" + i + " failure rate 0 failure probability " + failing[i]);
            text.append(
                    mask == 0
                            ? ""
                            : " needs " + quorum[i] + " of "
                                    + BitSet.valueOf(new long[] {mask}).stream()
                                            .mapToObj(k -> "d" + k)
                                            .collect(Collectors.joining(", ")));
        }
        double expected = 0;
        for (int failed = 0; failed < 1 << size; failed++) {
            double weight = 1;
            int working = 0;
            for (int i = 0; i < size; i++) {
                boolean down = (failed >> i & 1) == 1;
                weight *= down ? failing[i] : 1 - failing[i];
                working |= !down && Integer.bitCount(working & needed[i]) >= quorum[i] ? 1 << i : 0;
            }
            expected += working >> (size - 1) == 0 ? weight : 0;
        }
        assertThat(run(text + " } system s on p { mission 1 function f needs d8 } evaluate loss for s")
                        .expect(0)
                        .metric("loss", "unreliability"))
                .isCloseTo(expected, withinPercentage(1e-4));
    }

    @Test
    void aHardwarePartIsItsComponentWithWhatThatNeeds() throws IOException {
        Invocation run = run("""
                model m
                platform p { device supply failure rate 1e-4 processor cpu[3] failure rate 1e-2 needs supply }
                system s on p { mission 2 }
                hardware lane[3] is cpu
                scheme voted of lane
                evaluate e of voted for s
                """).expect(0);
        double one = fails(2e-2);
        assertThat(run.metric("e", "correct"))
                .isCloseTo(Math.exp(-2e-4) * (1 - 3 * one * one + 2 * one * one * one), withinPercentage(1e-9));
    }

    @ParameterizedTest
    @ValueSource(strings = {"a, b", "b, a"})
    void aCommonCauseShowsInEachPartAsThatPartSays(String members) throws IOException {
        Invocation run = run("""
                model m
                platform p { device a failure rate 1e-3 device b failure rate 1e-3 common cause 100 %% of %s }
                system s on p { mission 1 }
                hardware hanging is a { hangs 100 %% }
                hardware garbling is b
                watchdog guarded of hanging after 1 coverage 100 %%
                standby both of guarded, garbling { coverage 0 }
                evaluate e of both for s
                """.formatted(members)).expect(0);
        assertThat(run.metric("e", "undetected")).isCloseTo(fails(1e-3), withinPercentage(1e-9));
        assertThat(run.metric("e", "hung")).isZero();
    }

    @Test
    void whatNeedsAnyOfSomeSuppliesDoesNotWaitForOneThatHangs() throws IOException {
        Invocation run = run("""
                model m
                platform p { device supply[2] failure rate 0.01 device load failure rate 0 needs any of supply }
                system s on p { mission 1 }
                hardware first is supply[0] { hangs 100 % }
                hardware user is load
                watchdog guarded of first after 1 coverage 100 %
                standby both of guarded, user { coverage 0 }
                evaluate e of both for s
                """).expect(0);
        assertThat(run.metric("e", "unreliability")).isCloseTo(fails(0.01) * fails(0.01), withinPercentage(1e-9));
        assertThat(run.metric("e", "hung")).isZero();
    }

    @Test
    void aScheduleTakesThePlacementAndTheMission() throws IOException {
        Invocation run = run("""
                model m
                application a { task t wcet 4 }
                platform p {
                    processor fast speed 4 failure rate 1e-6
                    processor slow failure rate 1e-5
                    link l connects fast, slow failure rate 0
                }
                system s of a on p { mission 1000 place t on slow }
                schedule plan for s { period 10 }
                """).expect(0);
        assertThat(run.metric("plan", "length")).isEqualTo(4);
        assertThat(run.metric("plan", "missionUnreliability")).isCloseTo(fails(100 * 4e-5), withinPercentage(1e-9));
    }

    @Test
    void anAssessmentCrashesOnPermanentFaultsAndCommonCauses() throws IOException {
        Invocation run = run("""
                model m
                faults mixed { permanent 10 % transient 90 % }
                application a { task x wcet 1 task y wcet 3 task z wcet 4 }
                platform p {
                    processor one failure rate 0.1 faults mixed
                    processor two speed 2 failure rate 0.1 faults mixed
                    common cause 30 % of one, two
                }
                system s of a on p { place x, y on one place z on two }
                assess once for s { precision 1e-5 }
                """).expect(0);
        assertThat(run.metric("once", "unreliability"))
                .isCloseTo(fails(0.007 * (4 + 2) + 0.003 * 4), withinPercentage(0.01));
        assertThat(run.metric("once", "completionTime")).isCloseTo(4, withinPercentage(0.01));
    }

    @Test
    void aSimulationRunsTheSystemsTasksForItsMission() throws IOException {
        Invocation run = run("""
                model m
                redundancy triple is tmr
                application a { task x wcet 2 redundancy triple task y wcet 6 redundancy triple }
                platform p { processor cpu[3] speed 2 failure rate 1e-5 bus b connects cpu failure rate 0 }
                system s of a on p { mission 1000 }
                simulate sim for s { period 10 method rare precision 3 % }
                require sim.failureProbability <= 1e-6
                """).expect(0);
        assertThat(run.metric("sim", "failureProbability")).isCloseTo(100 * 3 * 1e-10 * (1 + 9), withinPercentage(8));
    }

    /** A mission of n periods has n iterations, and a replica is exposed for as long as its own processor takes. */
    @ParameterizedTest
    @CsvSource({
        "plain, 1, 1e-2",
        "plain, 3, 1e-2",
        "jump, 1, 1e-2",
        "jump, 1000, 1e-3",
        "rare, 1, 1e-7",
        "rare, 1000, 1e-7"
    })
    void aSimulationHasEveryIterationAtEachProcessorsSpeed(String method, int periods, double rate) throws IOException {
        Invocation run = run("""
                model m
                redundancy triple is tmr
                application a { task x wcet 8 redundancy triple }
                platform p {
                    processor slow failure rate %3$s
                    processor usual speed 2 failure rate %3$s
                    processor fast speed 8 failure rate %3$s
                }
                system s of a on p { mission %2$s * 10 }
                simulate sim for s { period 10 method %1$s precision 3 %% }
                """.formatted(method, periods, rate)).expect(0);
        double a = fails(8 * rate);
        double b = fails(4 * rate);
        double c = fails(rate);
        double iteration = a * b + a * c + b * c - 2 * a * b * c;
        assertThat(run.metric("sim", "failureProbability"))
                .isCloseTo(fails(-periods * Math.log1p(-iteration)), withinPercentage(7));
    }

    @Test
    void inTheFlagshipOneRateReachesEveryResultThatDependsOnIt() throws IOException {
        Path file = Invocation.ROOT.resolve("examples/brake-by-wire.rdt");
        assertThat(Files.readAllLines(file))
                .filteredOn(line -> line.matches("(platform|system) .*"))
                .hasSize(2);
        Invocation usual = Invocation.of("run", file, "--json").expect(0);
        Invocation worse = Invocation.of("run", file, "--json", "--set", "computerRate=2000000 FIT")
                .expect(1);
        // Two permanent faults among four computers exhaust them, and one crash loses the log.
        assertThat(worse.metric("drive", "failureProbability") / usual.metric("drive", "failureProbability"))
                .isCloseTo(1e4, withinPercentage(25));
        assertThat(worse.metric("stored", "unreliability") / usual.metric("stored", "unreliability"))
                .isCloseTo(100, withinPercentage(1));
        for (String metric :
                List.of("plan.failureRate", "curve.lowestGsfr", "lasting.unreliability", "agreement.unavailability")) {
            String[] key = metric.split("\\.");
            assertThat(worse.metric(key[0], key[1])).as(metric).isGreaterThan(usual.metric(key[0], key[1]));
        }
        assertThat(worse.metric("software", "undetected")).isEqualTo(usual.metric("software", "undetected"));
    }

    @Test
    void aSearchCanMinimizeTheCost() throws IOException {
        Invocation run = run("""
                model m
                param n = 1
                platform p { device pump[n] failure rate 0.01 cost 40 }
                system s on p { mission 1 function pumping needs any of pump }
                evaluate loss for s
                search cheapest { vary n from 1 to 6 minimize s.cost }
                require loss.unreliability <= 1e-5
                """);
        assertThat(run.metric("cheapest", "n")).isEqualTo(3);
        assertThat(run.metric("cheapest", "leastCost")).isEqualTo(120);
    }
}
