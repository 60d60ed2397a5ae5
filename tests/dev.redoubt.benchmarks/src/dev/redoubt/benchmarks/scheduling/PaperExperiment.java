package dev.redoubt.benchmarks.scheduling;

import static dev.redoubt.benchmarks.Markdown.cells;
import static dev.redoubt.benchmarks.Markdown.format;

import dev.redoubt.benchmarks.Markdown;
import dev.redoubt.core.Progress;
import dev.redoubt.core.format.Numbers;
import dev.redoubt.scheduling.Goal;
import dev.redoubt.scheduling.Outcome;
import dev.redoubt.scheduling.ParetoCurve;
import dev.redoubt.scheduling.Schedule;
import dev.redoubt.scheduling.Scheduler;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Section 6 of Girault and Kalla, on 50 random graphs of 50 tasks. Every schedule passes the verifier. */
public final class PaperExperiment {
    private static final int GRAPHS = 50;
    private static final int TASKS = 50;
    private static final List<Double> OBJECTIVES = List.of(1e-2, 1e-3, 1e-4, 1e-5, 1e-6, 1e-7);
    private static final List<Double> LINK_RATES = List.of(1e-3, 1e-4, 1e-5);

    private PaperExperiment() {}

    private record Setting(int processors, double linkRate, double meanTime) {
        Setting(int processors, double linkRate) {
            this(processors, linkRate, PaperSystem.MEAN_TIME);
        }

        /** The graphs on which the objective is reached. */
        List<Trial> trials(double objective) {
            List<Trial> trials = new ArrayList<>();
            for (int seed = 1; seed <= GRAPHS; seed++) {
                Scheduler scheduler = Scheduler.bsh(
                        PaperSystem.of(TASKS, meanTime, seed, PaperSystem.RATES.subList(0, processors), linkRate)
                                .problem());
                if (scheduler.schedule(Goal.of(objective, processors), Progress.NONE) instanceof Outcome.Met met) {
                    Schedule single = ((Outcome.Met) scheduler.schedule(Goal.unreplicated(), Progress.NONE)).schedule();
                    trials.add(
                            new Trial(met.schedule(), single.length(), scheduler.lengthWithoutRouting(met.schedule())));
                }
            }
            return trials;
        }
    }

    private record Trial(Schedule schedule, double unreplicated, double unrouted) {
        double replicationSpread() {
            double mean = schedule.replication();
            return Math.sqrt(schedule.blocks().stream()
                    .mapToDouble(b -> Math.pow(b.branches() - mean, 2))
                    .average()
                    .orElseThrow());
        }
    }

    /** Prints the tables. */
    public static void run() {
        byObjective();
        byProcessor();
        routing();
        byMeanTime();
        limitOnReplicas();
    }

    private static void byObjective() {
        Markdown.table("By objective (Figures 14 to 18 and 20)", cells("Objective", names(OBJECTIVES)));
        for (Setting setting : List.of(new Setting(4, 1e-3), new Setting(6, 1e-3), new Setting(4, 1e-4))) {
            String name = setting.processors() + " processors, links " + Numbers.exact(setting.linkRate()) + ": ";
            List<List<Trial>> trials = OBJECTIVES.stream().map(setting::trials).toList();
            if (setting.linkRate() == 1e-3) {
                row(name + "graphs scheduled", trials, some -> Integer.toString(some.size()));
                row(
                        name + "GSFR",
                        trials,
                        some -> Numbers.rounded(mean(some, t -> t.schedule().gsfr()), 2));
                row(
                        name + "replicas",
                        trials,
                        some -> format("%.2f", mean(some, t -> t.schedule().replication())));
                row(name + "their deviation", trials, some -> format("%.2f", mean(some, Trial::replicationSpread)));
            }
            row(
                    name + "length added",
                    trials,
                    some -> format("%+.0f%%", 100 * mean(some, t -> t.schedule().length() / t.unreplicated() - 1)));
        }
    }

    private static void byProcessor() {
        List<Integer> leastReliableFirst = List.of(0, 4, 2);
        Markdown.table(
                "AORP at an objective of 1e-5 (Figure 19)",
                cells(
                        "Processors failing at",
                        names(leastReliableFirst.stream()
                                .map(PaperSystem.RATES::get)
                                .toList())));
        for (double linkRate : List.of(1e-4, 5e-5, 1e-5)) {
            List<Trial> trials = new Setting(6, linkRate).trials(1e-5);
            row(
                    "Links " + Numbers.exact(linkRate),
                    leastReliableFirst,
                    first -> format(
                            "%.2f",
                            trials.stream()
                                    .flatMapToDouble(trial ->
                                            IntStream.of(first, first + 1).mapToDouble(trial.schedule()::replicationOn))
                                    .filter(aorp -> !Double.isNaN(aorp))
                                    .average()
                                    .orElseThrow()));
        }
    }

    private static void routing() {
        Markdown.table("Means over the six objectives (Tables 2 and 3)", cells("Links failing at", names(LINK_RATES)));
        for (int processors : List.of(4, 6)) {
            List<List<Trial>> trials = LINK_RATES.stream()
                    .map(rate -> OBJECTIVES.stream()
                            .flatMap(objective -> new Setting(processors, rate).trials(objective).stream())
                            .toList())
                    .toList();
            row(
                    processors + " processors: length added by routing",
                    trials,
                    some -> format("%+.2f%%", 100 * mean(some, t -> t.schedule().length() / t.unrouted() - 1)));
            row(
                    processors + " processors: replicas",
                    trials,
                    some -> format("%.2f", mean(some, t -> t.schedule().replication())));
        }
    }

    private static void byMeanTime() {
        List<Double> times = List.of(2.5, 5.0, 10.0, 20.0);
        Markdown.table(
                "Replicas by the mean time of a task, on 6 processors with links at 1e-3",
                cells("Mean time", names(times)));
        for (double objective : List.of(1e-5, 1e-7)) {
            row("Objective " + Numbers.exact(objective), times, time -> {
                List<Trial> trials = new Setting(6, 1e-3, time).trials(objective);
                return format("%.2f", mean(trials, t -> t.schedule().replication()))
                        + (trials.size() < GRAPHS ? " (" + trials.size() + " graphs)" : "");
            });
        }
    }

    private static void limitOnReplicas() {
        Markdown.table(
                "The Pareto curve of 100 tasks on 10 processors (section 6.8)",
                List.of("Most replicas", "Points reached", "Not dominated", "Lengths"));
        Scheduler scheduler = Scheduler.bsh(PaperSystem.forParetoCurve(10).problem());
        for (int most : List.of(7, 4)) {
            ParetoCurve curve = ParetoCurve.of(
                    scheduler, Goal.of(1, most), ParetoCurve.objectives(1e-7, 9e-3, 45), 2, Progress.NONE);
            var lengths = curve.points().stream()
                    .mapToDouble(ParetoCurve.Point::length)
                    .summaryStatistics();
            long best = curve.points().stream()
                    .filter(point -> !curve.isDominated(point))
                    .count();
            Markdown.row(Stream.of(
                            most,
                            curve.points().size(),
                            best,
                            format("%.0f to %.0f", lengths.getMin(), lengths.getMax()))
                    .map(Object::toString)
                    .toList());
        }
    }

    private static <T> void row(String label, List<T> columns, Function<T, String> cell) {
        Markdown.row(cells(label, columns.stream().map(cell).toList()));
    }

    private static double mean(List<Trial> trials, ToDoubleFunction<Trial> measure) {
        return trials.stream().mapToDouble(measure).average().orElse(Double.NaN);
    }

    private static List<String> names(List<Double> values) {
        return values.stream().map(Numbers::exact).toList();
    }
}
