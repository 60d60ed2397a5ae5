package dev.redoubt.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.redoubt.analysis.cluster.Recipe;
import dev.redoubt.analysis.cluster.Task;
import dev.redoubt.analysis.cluster.Workers;
import dev.redoubt.core.replication.Round;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BooleanSupplier;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The way to a cluster and back, with a stand-in for Spark. The profile "spark" tests the real one. */
class ClusterTest {
    private static final String SYSTEM = """
            param rate = 100 / h
            param work = 2
            platform rack { processor cpu[4] failure rate rate }
            workload recorded {
                task request { arrives every 5 ms service trace "times.csv" column "Größe" in ms }
            }
            redundancy pair is duplex
            redundancy triple is tmr
            """;
    private static final String SCHEDULE = """
            application control { task step[work] wcet 1 ms }
            platform board { processor ecu failure rate rate }
            schedule plan of control on board
            """;

    @TempDir
    private Path folder;

    private Path model;

    @BeforeEach
    void reset() {
        StandInWorkers.TASKS.clear();
        StandInWorkers.onStart = () -> {};
        StandInWorkers.transit = UnaryOperator.identity();
    }

    @Test
    void studiesOfEveryKindGiveTheLocalBytesThoughTheFilesAreGone() throws IOException {
        write(SCHEDULE + """
                simulate second of recorded on rack { redundancy pair time 0.1 s budget 2000 events }
                sweep grid { vary work from 0 to 20 show second.throughput, plan.length }
                search cheapest { vary work from 1 to 40 minimize 100 - work }
                sensitivity drivers { vary rate show plan.failureRate }
                uncertainty doubt {
                    draw rate from lognormal(median: 100 / h, sigma: 0.5) samples 50 show plan.failureRate
                }
                require plan.length <= 30 ms
                """);
        Invocation local = run("--seed", 7, "--set", "rate=200 / h");
        StandInWorkers.onStart = () -> assertThat(folder.resolve("model")
                        .toFile()
                        .renameTo(folder.resolve("gone").toFile()))
                .isTrue();
        assertThat(onCluster(() -> false, "--seed", 7, "--set", "rate=200 / h")).isEqualTo(local);
        assertThat(local.points("doubt")).hasSize(50);
        assertThat(sent(Task.Points.class).map(Task.Points::study).distinct())
                .containsExactly("grid", "cheapest", "drivers", "doubt");
        assertThat(sent(Task.Points.class)).anyMatch(task -> task.numbers().size() > 1);
    }

    @Test
    void aModelInXmiReachesTheWorkersToo() throws IOException {
        write(SCHEDULE);
        String xmi = Invocation.of("export", model, "--to", "xmi").expect(0).out();
        model = Files.writeString(model.resolveSibling("main.xmi"), xmi);
        Object[] sweep = {"--set", "work=1..3"};
        assertThat(onCluster(() -> false, sweep)).isEqualTo(run(sweep).expect(0));
        assertThat(sent(Task.Points.class)).hasSize(3);
    }

    @Test
    void replicationsGiveTheLocalBytes() throws IOException {
        write(SCHEDULE + """
                compare both of first, second
                simulate first of recorded on rack { redundancy pair time 1 s method plain budget 3e6 events }
                simulate second of recorded on rack {
                    redundancy triple time 500 * plan.length method plain budget 3e6 events
                }
                platform room {
                    processor server[2]
                    risk cabinet probability 1 after exponential(mean: 60 s) { server: 0.3 }
                }
                job render on room { service exponential(mean: 1 s) tasks 20 on server }
                assess sampled of render { method simulation precision 0.01 % budget 5e6 events }
                computation crunch { work 1 h failure rate 1 / h reboot taking 1 min }
                evaluate demands of crunch { method simulation precision 0.01 % budget 3e6 events }
                assess patterns of render { method hybrid precision 0.01 % budget 3e6 events }
                """);
        assertThat(onCluster(() -> false, "--seed", 3))
                .isEqualTo(run("--seed", 3).expect(0));
        assertThat(sent(Task.Shares.class).map(task -> task.job().analysis()).distinct())
                .containsExactlyInAnyOrder("first", "second", "sampled", "demands", "patterns");
    }

    @Test
    void theReplayOfAScheduleGivesTheLocalBytes() throws IOException {
        write(SCHEDULE.replace("on board", "on board { replay 3e6 times }"));
        assertThat(onCluster(() -> false)).isEqualTo(run().expect(0));
        assertThat(sent(Task.Shares.class)).isNotEmpty();
    }

    @Test
    void windowExperimentsGiveTheLocalBytesThoughAWorkerCouldSolveTheProgram() throws IOException {
        write("""
                program reset on ring(3) { var x from 0 to 2  do x := 0  legal all(p in processes: p.x == 0) }
                window open of reset { fault probability 0.05 compare 0.1 swing in 100 offset 100 }
                window sampled of reset { method simulation fault probability 0.05 compare 0.1 swing in 100 offset 100 }
                """);
        Invocation local = run("--only", "sampled").expect(0);
        assertThat(onCluster(() -> false, "--only", "sampled")).isEqualTo(local);
        assertThat(sent(Task.Shares.class).map(task -> task.rounds().size()).distinct())
                .hasSize(2);

        // The choice that a driver with less memory than its workers has made.
        StandInWorkers.transit = task -> {
            Task.Shares shares = (Task.Shares) task;
            Recipe job = shares.job();
            Recipe open = new Recipe("open", job.seed(), job.threads(), job.settings(), job.inputs());
            return new Task.Shares(open, shares.rounds(), shares.samples(), shares.numbers());
        };
        assertThat(onCluster(() -> false, "--only", "sampled")).isEqualTo(local);
    }

    @Test
    void aValueOutOfRangeThatOnlyAWorkerMeetsIsReportedAsItIsLocally() throws IOException {
        write("""
                program count on line(1) { var x from 0 to 19999  when x == 19999 do x := x + 1  legal true }
                window w of count { method simulation at step 200 experiments 200000 }
                """);
        Invocation local = run().expect(2);
        assertThat(local.err()).contains("the value 20000");
        assertThat(onCluster(() -> false)).isEqualTo(local);
        assertThat(sent(Task.Shares.class)).isNotEmpty();
    }

    @Test
    void aFewSimulatedPointsAreEachSpreadOverTheWorkersAfterTheirPilots() throws IOException {
        write("""
                simulate flight of recorded on rack {
                    redundancy triple time 0.1 s until detected method rare precision 0.01 % budget 3e6 events
                }
                """);
        Object[] sweep = {"--set", "rate=1 / h,2 / h"};
        assertThat(onCluster(() -> false, sweep)).isEqualTo(run(sweep).expect(0));
        assertThat(sent(Task.Shares.class).map(task -> task.job().settings()).distinct())
                .hasSize(2);
    }

    @Test
    void aWorkerThatIsInAnotherRoundFailsTheAnalysis() throws IOException {
        write("simulate first of recorded on rack { redundancy pair time 1 s method plain budget 3e6 events }");
        StandInWorkers.transit = task -> {
            Task.Shares shares = (Task.Shares) task;
            List<Round.Key> rounds = shares.rounds().stream()
                    .map(key -> new Round.Key(
                            key.seed(), key.firstStream(), key.count(), key.shares(), key.earlierSteps() + 1))
                    .toList();
            return new Task.Shares(shares.job(), rounds, shares.samples(), shares.numbers());
        };
        assertThat(onCluster(() -> false).expect(3).err())
                .contains("first: The cluster failed: a worker does not reach the driver's round");
    }

    @Test
    void aSweepGoesOnFromItsJournalAfterCtrlCAndAfterTheClusterFails() throws IOException {
        write(SCHEDULE);
        Object[] sweep = {"--set", "work=1..90"};
        Invocation local = run(sweep).expect(0);

        AtomicBoolean pressed = new AtomicBoolean();
        StandInWorkers.transit = task -> {
            pressed.compareAndSet(false, task.numbers().contains(30));
            return task;
        };
        int kept = onCluster(pressed::get, sweep).expect(3).points("sweep").size();
        assertThat(kept).isBetween(1, 89);

        StandInWorkers.transit = task -> {
            if (task.numbers().contains(89)) {
                throw new IllegalStateException("all executors are lost\n\tat somewhere");
            }
            return task;
        };
        assertThat(onCluster(() -> false, sweep).expect(3).err())
                .contains("The cluster failed: all executors are lost");

        reset();
        Invocation resumed = onCluster(() -> false, sweep).expect(0);
        assertThat(resumed.out()).isEqualTo(local.out());
        int run =
                sent(Task.Points.class).mapToInt(task -> task.numbers().size()).sum();
        assertThat(run).isBetween(1, 90 - kept);
        assertThat(resumed.err()).contains("did not end: " + (90 - run) + ".");
    }

    @Test
    void withoutTheModuleTheOptionSaysHowToGetIt() throws IOException {
        write(SCHEDULE);
        assertThat(run("--spark", "local").expect(2).err())
                .contains("SPARK_HOME", "-Pspark", "docs/reference/clusters.md");
        assertThat(run("--spark", "nonsense").expect(2).err()).contains("expected a master such as");
        assertThat(run("--spark", "local", "--plugin", folder).expect(2).err()).contains("do not run on a cluster");
    }

    /** The model imports its system, which has its data beside it, as a spreadsheet saves it. */
    private void write(String analyses) throws IOException {
        Path parts = Files.createDirectories(folder.resolve("model/my parts"));
        Files.writeString(parts.resolve("system.rdt"), "model parts\n" + SYSTEM, StandardCharsets.UTF_16);
        Files.writeString(parts.resolve("times.csv"), "Nr;Größe\r\n1;1,5\r\n2;2,25\r\n", StandardCharsets.ISO_8859_1);
        model = Files.writeString(
                folder.resolve("model/main.rdt"), "model main import \"my parts/system.rdt\"\n" + analyses);
    }

    private static <T extends Task> Stream<T> sent(Class<T> kind) {
        return StandInWorkers.TASKS.stream().filter(kind::isInstance).map(kind::cast);
    }

    private Invocation run(Object... options) {
        return Invocation.of(command(Stream.of(options)));
    }

    private Object[] command(Stream<Object> options) {
        return Stream.concat(Stream.of("run", model, "--json", "--out", folder.resolve("out")), options)
                .toArray();
    }

    private Invocation onCluster(BooleanSupplier interrupted, Object... options) throws IOException {
        Path module = folder.resolve("module");
        Path services = Files.createDirectories(module.resolve("META-INF/services"));
        Files.writeString(services.resolve(Workers.class.getName()), StandInWorkers.class.getName());
        ClassLoader usual = Thread.currentThread().getContextClassLoader();
        try (URLClassLoader loader =
                new URLClassLoader(new URL[] {module.toUri().toURL()}, usual)) {
            Thread.currentThread().setContextClassLoader(loader);
            return Invocation.interruptedWhen(
                    interrupted, command(Stream.concat(Stream.of("--spark", "local"), Stream.of(options))));
        } finally {
            Thread.currentThread().setContextClassLoader(usual);
        }
    }
}
