package dev.redoubt.software;

import static dev.redoubt.software.Designs.pick;
import static dev.redoubt.software.NestingTest.assertNear;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.redoubt.core.Progress;
import dev.redoubt.core.estimation.Estimate;
import dev.redoubt.core.tolerance.Block;
import dev.redoubt.core.tolerance.Block.Computation;
import dev.redoubt.core.tolerance.Design;
import dev.redoubt.core.tolerance.Recovery;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class CheckpointingTest {
    private static final OptionalDouble NONE = OptionalDouble.empty();

    private static Computation saved(double work, double rate, double checkpoint, Recovery recovery) {
        return new Computation("job", work, rate, OptionalDouble.of(checkpoint), NONE, recovery);
    }

    private static Recovery reboot(double downtime, double time) {
        return new Recovery(1, 0, 0, 0, downtime, time, 1, 0);
    }

    private static Outcomes exact(Computation computation) {
        return Exact.of(new Design(List.of(computation)), Progress.NONE);
    }

    private static Computation random(Random random) {
        Recovery recovery = new Recovery(
                pick(random, 1, 0.9),
                pick(random, 0, 0.05, 0.3),
                pick(random, 0, 0.5, 0.5, 1),
                pick(random, 0, 0.7),
                pick(random, 0, 0.5),
                pick(random, 0, 1, 2),
                pick(random, 0, 0.3, 1, 1),
                pick(random, 0, 0.2));
        return saved(pick(random, 3, 10), pick(random, 0.02, 0.1, 0.3), pick(random, 0.01, 0.3, 1), recovery);
    }

    @Test
    void checkpointsTakeDalysTime() {
        Checkpointing found =
                Checkpointing.of(saved(100, 0.04, 0.25, reboot(0.1, 0.5)).every(3));
        double factor = (1 / 0.04 + 0.1) * Math.exp(0.04 * 0.5);
        double expected = factor * (33 * Math.expm1(0.04 * 3.25) + Math.expm1(0.04));
        assertThat(found.checkpoints()).isEqualTo(33);
        assertThat(found.completionTime()).isCloseTo(expected, withinPercentage(1e-10));
        assertThat(found.availability()).isCloseTo(100 / expected, withinPercentage(1e-10));
    }

    @Test
    void withoutCheckpointsEveryFailureStartsOver() {
        Computation job = new Computation("job", 10, 0.5, NONE, NONE, reboot(0, 0));
        assertThat(Checkpointing.of(job).completionTime()).isCloseTo(Math.expm1(5) / 0.5, withinPercentage(1e-10));
    }

    @Test
    void theBestIntervalOfLongWorkSolvesDalysEquation() {
        double interval =
                Checkpointing.best(saved(1e6, 0.04, 0.25, reboot(0.1, 0.5))).interval();
        assertThat(1 - 0.04 * interval).isCloseTo(Math.exp(-0.04 * (interval + 0.25)), withinPercentage(1e-5));
        assertThat(Checkpointing.best(saved(1e9, 1e-6, 0.5, reboot(0, 0))).interval())
                .as("Young's rule, for rare failures")
                .isCloseTo(1000, withinPercentage(0.1));
    }

    @Test
    void noIntervalBeatsTheBest() {
        Random random = new Random(1);
        for (int count = 0; count < 150; count++) {
            Computation job = random(random);
            double least = IntStream.rangeClosed(4, 600)
                    .mapToDouble(quarters -> Checkpointing.of(job.every(job.work() * 4 / quarters))
                            .completionTime())
                    .min()
                    .orElseThrow();
            assertThat(Checkpointing.best(job).completionTime())
                    .as("%s", job)
                    .isCloseTo(least, withinPercentage(1e-10));
        }
    }

    @Test
    void theSimulationAgrees() {
        Random random = new Random(2);
        for (int seed = 0; seed < Integer.getInteger("redoubt.cases", 400) / 10; seed++) {
            Computation job = random(random).every(pick(random, 1, 2.5, 4));
            Simulation simulation = new Simulation(1e-9, 400_000, seed, 1);
            assertNear(simulation.of(new Design(List.of(job)), Progress.NONE), exact(job), job);
            assertNear(
                    simulation.completionTime(job, Progress.NONE),
                    Estimate.exact(Checkpointing.of(job).completionTime()),
                    job);
        }
    }

    @Test
    void theSimulationWaitsForRareLongOutages() {
        Computation job = new Computation("job", 1, 1e-4, NONE, NONE, reboot(2000, 0));
        Estimate found = new Simulation(0.05, 100_000_000, 1, 2).completionTime(job, Progress.NONE);
        assertThat((1e4 + 2000) * Math.expm1(1e-4)).isBetween(found.low(), found.high());
        assertThat(found.precision()).isLessThan(0.05);
    }

    @Test
    void computationsNestLikeOtherParts() {
        Designs built = new Designs();
        int job = built.add(saved(10, 0.3, 0.3, new Recovery(0.8, 0.2, 0.3, 1, 2, 1, 0.5, 0.1)));
        int spare = built.add(saved(12, 0.1, 0.3, new Recovery(0.9, 0.1, 0, 0, 0, 1, 1, 0)));
        int hangs = built.add(new Block.Basic("hangs", 0.9, 0, 0, 1, 1));
        Simulation simulation = new Simulation(1e-9, 2_000_000, 1, 1);
        // Only the runs that do not hang count, so this needs the mean time of each ending.
        built.recoveryBlock(List.of(job, job, hangs), 0.7, 0);
        assertThat(built.exact().time().orElseThrow().precision()).isZero();
        assertNear(simulation.of(built.design(), Progress.NONE), built.exact(), "in turn");
        built.parallel(List.of(job, spare), 1);
        assertThat(built.exact().time().orElseThrow().precision()).isPositive();
        assertNear(simulation.of(built.design(), Progress.NONE), built.exact(), "at once");
    }

    @Test
    void rareFailuresKeepTheirDigits() {
        Outcomes rare = exact(new Computation("job", 1, 1e-20, NONE, NONE, new Recovery(0.75, 0.2, 0, 0, 0, 0, 1, 0)));
        assertThat(rare.undetected().value()).isCloseTo(0.25e-20, withinPercentage(1e-10));
        assertThat(rare.detected().value()).isCloseTo(0.15e-20, withinPercentage(1e-10));
        assertThat(rare.time().orElseThrow().value()).isCloseTo(1, withinPercentage(1e-10));
        double missed = 0x1p-50;
        Outcomes sharp = exact(new Computation("job", 1, 1, NONE, NONE, new Recovery(1 - missed, 1, 0, 0, 0, 0, 1, 0)));
        assertThat(sharp.undetected().value()).isCloseTo(missed / Math.E, withinPercentage(1e-10));
    }

    @Test
    void workThatNeverEndsIsRefused() {
        Computation hopeless = new Computation("job", 1000, 1, NONE, NONE, reboot(0, 0));
        assertThatThrownBy(() -> exact(hopeless)).hasMessageContaining("'job' practically never ends");
        assertThat(Checkpointing.best(saved(1000, 1, 0.1, reboot(0, 0))).completionTime())
                .isLessThan(2000);
        Design slow = new Design(List.of(new Computation("job", 30, 1, NONE, NONE, reboot(0, 0))));
        assertThatThrownBy(() -> new Simulation(0.02, 100_000_000, 1, 1).of(slow, Progress.NONE))
                .hasMessageContaining("too many for the budget");
    }
}
