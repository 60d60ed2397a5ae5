package dev.redoubt.benchmarks.scheduling;

import static dev.redoubt.benchmarks.Markdown.format;

import dev.redoubt.benchmarks.Markdown;
import dev.redoubt.core.Progress;
import dev.redoubt.core.estimation.Estimate;
import dev.redoubt.core.format.Numbers;
import dev.redoubt.scheduling.Effort;
import dev.redoubt.scheduling.Goal;
import dev.redoubt.scheduling.Outcome;
import dev.redoubt.scheduling.Replay;
import dev.redoubt.scheduling.Schedule;
import dev.redoubt.scheduling.Scheduler;
import dev.redoubt.scheduling.SchedulingProblem;
import dev.redoubt.scheduling.baseline.StrongBsh;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/**
 * The method {@code best} beside {@link StrongBsh} and {@code method bsh}, on section 6 of Girault and Kalla (2009): at
 * the same objective, and at the GSFR that the strong BSH has reached. Every schedule passes the verifier.
 */
public final class BestBesideBsh {
    private static final int GRAPHS = Integer.getInteger("graphs", 20);
    private static final int TASKS = 50;
    private static final int REPLAYS = 8000;
    private static final List<Integer> PROCESSORS = List.of(4, 6);
    private static final List<Double> OBJECTIVES = List.of(1e-2, 1e-3, 1e-4, 1e-5, 1e-6, 1e-7);

    private BestBesideBsh() {}

    /**
     * One graph at one objective. A schedule is absent where its method misses the objective.
     *
     * @param matched that of {@code best} when its objective is the GSFR of the strong BSH's schedule
     */
    private record Trial(
            Optional<Schedule> plain,
            Optional<Schedule> strong,
            Schedule best,
            Optional<Schedule> matched,
            double bound,
            Estimate replayed) {
        static Trial of(int seed, int processors, double objective) {
            SchedulingProblem problem = PaperSystem.of(
                            TASKS, PaperSystem.MEAN_TIME, seed, PaperSystem.RATES.subList(0, processors), 1e-3)
                    .problem();
            Goal goal = Goal.of(objective, processors);
            Scheduler search = Scheduler.best(problem, Effort.usual(1));
            Optional<Schedule> strong = StrongBsh.shortest(problem, goal);
            Schedule best = met(search, goal).orElseThrow();
            return new Trial(
                    met(Scheduler.bsh(problem), goal),
                    strong,
                    best,
                    strong.flatMap(rival -> met(search, goal.withGsfr(rival.gsfr()))),
                    search.lowerBound(goal, Progress.NONE),
                    new Replay(problem, best).unreliability(REPLAYS, seed, 1, Progress.NONE));
        }
    }

    private record Row(String processors, String objective, List<Trial> trials) {
        /** The geometric mean and the range of the ratio of two lengths, over the trials that have both. */
        String ratio(Function<Trial, Optional<Schedule>> over, Function<Trial, Optional<Schedule>> under) {
            DoubleSummaryStatistics logs = trials.stream()
                    .flatMap(trial ->
                            over
                                    .apply(trial)
                                    .flatMap(a -> under.apply(trial).map(b -> Math.log(a.length() / b.length())))
                                    .stream())
                    .mapToDouble(log -> log)
                    .summaryStatistics();
            return format(
                            "%.2f (%.2f to %.2f)",
                            Math.exp(logs.getAverage()), Math.exp(logs.getMin()), Math.exp(logs.getMax()))
                    + (logs.getCount() < trials.size() ? ", " + (trials.size() - logs.getCount()) + " missed" : "");
        }

        double mean(Function<Trial, Optional<Schedule>> method, ToDoubleFunction<Schedule> figure) {
            return trials.stream()
                    .flatMap(trial -> method.apply(trial).stream())
                    .mapToDouble(figure)
                    .average()
                    .orElse(Double.NaN);
        }

        double mean(ToDoubleFunction<Trial> figure) {
            return trials.stream().mapToDouble(figure).average().orElseThrow();
        }
    }

    /** Prints the tables. */
    public static void run() {
        List<Row> rows = new ArrayList<>();
        Markdown.table(
                "Lengths, over " + GRAPHS + " graphs",
                List.of(
                        "Processors",
                        "Objective",
                        "Method bsh",
                        "Strong BSH",
                        "Best",
                        "Best over strong",
                        "At equal GSFR",
                        "Strong over method bsh",
                        "Best over method bsh"));
        for (int processors : PROCESSORS) {
            for (double objective : OBJECTIVES) {
                List<Trial> trials = IntStream.rangeClosed(1, GRAPHS)
                        .mapToObj(seed -> Trial.of(seed, processors, objective))
                        .toList();
                rows.add(new Row("" + processors, Numbers.exact(objective), trials));
                lengths(rows.get(rows.size() - 1));
            }
        }
        lengths(new Row(
                "Both", "All", rows.stream().flatMap(row -> row.trials.stream()).toList()));
        Markdown.table(
                "Rates",
                List.of(
                        "Processors",
                        "Objective",
                        "GSFR of strong BSH",
                        "Of best",
                        "Of best at equal GSFR",
                        "Replicas of strong BSH",
                        "Of best",
                        "Lower bound",
                        "Replayed over reported",
                        "Intervals above"));
        rows.forEach(BestBesideBsh::rates);
        endsOfTheParetoCurve();
    }

    private static void lengths(Row row) {
        Markdown.row(List.of(
                row.processors,
                row.objective,
                format("%.0f", row.mean(Trial::plain, Schedule::length)),
                format("%.0f", row.mean(Trial::strong, Schedule::length)),
                format("%.0f", row.mean(trial -> trial.best.length())),
                row.ratio(trial -> Optional.of(trial.best), Trial::strong),
                row.ratio(Trial::matched, Trial::strong),
                row.ratio(Trial::strong, Trial::plain),
                row.ratio(trial -> Optional.of(trial.best), Trial::plain)));
    }

    private static void rates(Row row) {
        Markdown.row(List.of(
                row.processors,
                row.objective,
                Numbers.rounded(row.mean(Trial::strong, Schedule::gsfr), 2),
                Numbers.rounded(row.mean(trial -> trial.best.gsfr()), 2),
                Numbers.rounded(row.mean(Trial::matched, Schedule::gsfr), 2),
                format("%.2f", row.mean(Trial::strong, Schedule::replication)),
                format("%.2f", row.mean(trial -> trial.best.replication())),
                format("%.0f", row.mean(Trial::bound)),
                format("%.2f", row.mean(trial -> trial.replayed.value() / trial.best.unreliability())),
                ""
                        + row.trials.stream()
                                .filter(trial -> trial.replayed.low() > trial.best.unreliability())
                                .count()));
    }

    /** With at most 4 replicas, which the paper finds to make next to no difference. */
    private static void endsOfTheParetoCurve() {
        Markdown.table(
                "Lengths of 100 tasks on 10 processors (section 6.8)",
                List.of("Objective", "Method bsh", "Strong BSH", "Best"));
        SchedulingProblem problem = PaperSystem.forParetoCurve(10).problem();
        for (double objective : List.of(9e-3, 1e-7)) {
            Goal goal = Goal.of(objective, 4);
            Markdown.row(List.of(
                    Numbers.exact(objective),
                    length(met(Scheduler.bsh(problem), goal)),
                    length(StrongBsh.shortest(problem, goal)),
                    length(met(Scheduler.best(problem, Effort.usual(1)), goal))));
        }
    }

    private static String length(Optional<Schedule> schedule) {
        return schedule.map(each -> format("%.0f", each.length())).orElse("missed");
    }

    private static Optional<Schedule> met(Scheduler scheduler, Goal goal) {
        return scheduler.schedule(goal, Progress.NONE) instanceof Outcome.Met met
                ? Optional.of(met.schedule())
                : Optional.empty();
    }
}
