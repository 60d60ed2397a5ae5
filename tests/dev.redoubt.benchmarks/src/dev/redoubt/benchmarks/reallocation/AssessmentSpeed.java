package dev.redoubt.benchmarks.reallocation;

import dev.redoubt.benchmarks.Markdown;
import dev.redoubt.core.Progress;
import dev.redoubt.core.estimation.Estimate;
import dev.redoubt.reallocation.Cluster;
import dev.redoubt.reallocation.Coupling;
import dev.redoubt.reallocation.EventSimulation;
import dev.redoubt.reallocation.Hybrid;
import dev.redoubt.reallocation.Integral;
import dev.redoubt.reallocation.Optimizer;
import dev.redoubt.reallocation.Outcome;
import dev.redoubt.reallocation.Plan;
import dev.redoubt.reallocation.Policy;
import dev.redoubt.reallocation.RiskGroup;
import dev.redoubt.reallocation.Sampling;
import dev.redoubt.reallocation.Server;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** The integral against simulation, the optimizer, and growth with size; all on one thread. */
public final class AssessmentSpeed {
    private static final int REPEATS = 5;

    private AssessmentSpeed() {}

    public static void run() {
        Cluster cluster = Examples.allocated("nationwide", "onAll", 5000);
        Plan plan = Policy.SPEED.plan(cluster, 0);
        Markdown.table("The 20-node system", List.of("Work", "Seconds", "Reliability"));
        time("Integral, policy by speed", REPEATS, () -> integral(cluster, plan));
        double loss = integral(cluster, plan).value();
        Sampling sampling = new Sampling(0.001 / loss, Long.MAX_VALUE, 1, 1);
        time(
                "Hybrid to 0.001",
                REPEATS,
                () -> Hybrid.assess(cluster, plan, Coupling.CORRELATED, sampling, Progress.NONE)
                        .unreliability());
        Sampling coarser = new Sampling(0.003 / loss, Long.MAX_VALUE, 1, 1);
        time(
                "Simulation to 0.003",
                1,
                () -> EventSimulation.assess(cluster, plan, Coupling.CORRELATED, coarser, Progress.NONE)
                        .unreliability());
        time(
                "Optimizing, and the integral of its plan",
                1,
                () -> integral(cluster, Optimizer.best(cluster, 0, 1, Progress.NONE)));
        Markdown.table("Growth", List.of("Integral", "Seconds", "Reliability"));
        for (int[] size : new int[][] {{1, 1}, {10, 1}, {1, 10}}) {
            Cluster grown = grown(cluster, size[0], size[1]);
            String name = grown.size() + " servers, " + grown.tasks() + " tasks";
            Plan bySpeed = Policy.SPEED.plan(grown, 0);
            time(name, REPEATS, () -> integral(grown, Plan.NONE));
            time(name + ", " + bySpeed.moves().size() + " batches", REPEATS, () -> integral(grown, bySpeed));
        }
    }

    /** How often the intervals of the sampled methods hold the integral's value. */
    public static void coverage() {
        Cluster cluster = Examples.cluster("shared-risk", Map.of());
        double truth = integral(cluster, Plan.NONE).value();
        Markdown.table("Intervals that hold the true value, of 400", List.of("Method", "Count"));
        Map<String, Function<Sampling, Outcome>> methods = new LinkedHashMap<>();
        methods.put(
                "Hybrid", sampling -> Hybrid.assess(cluster, Plan.NONE, Coupling.CORRELATED, sampling, Progress.NONE));
        methods.put(
                "Simulation",
                sampling -> EventSimulation.assess(cluster, Plan.NONE, Coupling.CORRELATED, sampling, Progress.NONE));
        methods.forEach((name, method) -> Markdown.row(List.of(
                name,
                Long.toString(IntStream.range(0, 400)
                        .mapToObj(seed -> method.apply(new Sampling(0.1, Long.MAX_VALUE, seed, 1))
                                .unreliability())
                        .filter(found -> found.low() <= truth && truth <= found.high())
                        .count()))));
    }

    private static Estimate integral(Cluster cluster, Plan plan) {
        return Integral.of(cluster, 0.001, Progress.NONE)
                .assess(plan, Coupling.CORRELATED)
                .unreliability();
    }

    /** Copies differ a little in speed, so that they cannot share their sums; lives grow with the tasks. */
    private static Cluster grown(Cluster cluster, int copies, int load) {
        List<Server> servers = new ArrayList<>();
        List<RiskGroup> risks = new ArrayList<>();
        for (int copy = 0; copy < copies; copy++) {
            int offset = servers.size();
            for (Server server : cluster.servers()) {
                servers.add(new Server(
                        server.name(),
                        server.service().times(1 + copy / 1000.0),
                        server.lifetime().map(time -> time.times(load)),
                        server.tasks() * load));
            }
            for (RiskGroup risk : cluster.risks()) {
                Map<Integer, Double> members = new HashMap<>();
                risk.members().forEach((server, hit) -> members.put(server + offset, hit));
                risks.add(new RiskGroup(
                        risk.name(), risk.probability() / copies, risk.time().times(load), members));
            }
        }
        return new Cluster(servers, risks, cluster.transfer(), cluster.notice());
    }

    /** Prints the median time. */
    private static void time(String name, int repeats, Supplier<Estimate> work) {
        double[] seconds = new double[repeats];
        Estimate loss = Estimate.exact(0);
        for (int i = 0; i < repeats; i++) {
            long start = System.nanoTime();
            loss = work.get();
            seconds[i] = (System.nanoTime() - start) / 1e9;
        }
        Arrays.sort(seconds);
        Markdown.row(List.of(
                name,
                Markdown.format("%.3f", seconds[repeats / 2]),
                Markdown.format("%.5f ± %.5f", 1 - loss.value(), loss.precision() * loss.value())));
    }
}
