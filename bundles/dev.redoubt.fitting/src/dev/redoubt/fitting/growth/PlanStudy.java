package dev.redoubt.fitting.growth;

import dev.redoubt.core.format.Numbers;
import dev.redoubt.core.growth.GrowthModel;
import dev.redoubt.core.growth.GrowthQuestion;
import dev.redoubt.core.growth.RemovalPlan;
import dev.redoubt.core.result.Chart;
import dev.redoubt.core.result.Metric;
import dev.redoubt.core.result.Result;
import dev.redoubt.core.units.Unit;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/** Answers a question by an error-removal model whose constants are given. */
public final class PlanStudy {
    private static final List<String> EXPLANATION = List.of(
            "The faults left are those at the start less those removed. The failure rate is the hazard of a fault times"
                    + " the faults left, and stays so once the program is released: the reliability over a time t is"
                    + " exp(-rate × t), and the MTTF is 1 / rate. The figures are only as good as the given constants,"
                    + " so they have no intervals.");

    private PlanStudy() {}

    /** Takes the unit in which to show times. The plan and the question are in base units. */
    public static Result of(RemovalPlan plan, GrowthQuestion question, Unit time) {
        TimeScale scale = new TimeScale(time, 1);
        double left = plan.remaining(plan.tested());
        boolean decays = plan.model() == GrowthModel.EXPONENTIAL_REMOVAL;
        List<Metric> metrics = new ArrayList<>(List.of(Metric.exact("testTime", "Test time", plan.tested(), time)));
        Stream.of(
                        scale.metric(DerivedQuantity.TOTAL_FAULTS, plan.faults(), Optional.empty()),
                        scale.metric(
                                decays ? DerivedQuantity.DECAY : DerivedQuantity.REMOVAL_RATE,
                                plan.rate() / (decays ? plan.faults() : 1),
                                Optional.empty()),
                        scale.metric(DerivedQuantity.REMAINING_FAULTS, left, Optional.empty()))
                .forEach(metric -> metric.ifPresent(metrics::add));
        plan.hazard()
                .ifPresent(
                        hazard -> metrics.addAll(scale.release(hazard * left, Optional.empty(), question.mission())));
        List<String> notes = new ArrayList<>();
        double reached = 0;
        if (plan.hazard().isPresent() && question.targetRate().isPresent()) {
            double target = question.targetRate().get();
            reached = plan.timeUntil(target / plan.hazard().get());
            scale.metric(DerivedQuantity.furtherTesting(target), Math.max(0, reached - plan.tested()), Optional.empty())
                    .ifPresentOrElse(
                            metrics::add,
                            () -> notes.add("No amount of testing reaches the target: removal ends with "
                                    + Numbers.rounded(plan.remaining(plan.end()), 5) + " faults left."));
        }
        return new Result(
                "growth",
                "fit",
                plan.model().label(),
                Double.isFinite(reached) ? Result.Status.FINISHED : Result.Status.UNREACHABLE,
                Map.of(),
                metrics,
                List.of(),
                charts(plan, question, time, reached),
                notes,
                EXPLANATION);
    }

    private static List<Chart> charts(RemovalPlan plan, GrowthQuestion question, Unit time, double reached) {
        // The plots count as 1 the latest time that matters.
        double one = DoubleStream.of(plan.tested(), reached, plan.end(), plan.timeUntil(plan.faults() / 10))
                .filter(Double::isFinite)
                .max()
                .orElseThrow();
        GrowthPlots curves = new GrowthPlots(new TimeScale(time, one), "");
        DoubleUnaryOperator left = share -> Math.max(0, plan.remaining(share * one));
        String name = plan.model().label();
        List<Chart> charts = new ArrayList<>(List.of(curves.remaining(name, left, 1.1)));
        plan.hazard()
                .ifPresent(hazard -> charts.add(curves.mttf(
                        Optional.empty(),
                        Map.of(name, share -> hazard * one * left.applyAsDouble(share)),
                        question.targetRate().map(rate -> rate * one),
                        1.1)));
        return charts;
    }
}
