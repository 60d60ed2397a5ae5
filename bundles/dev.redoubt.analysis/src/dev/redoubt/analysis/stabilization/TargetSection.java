package dev.redoubt.analysis.stabilization;

import dev.redoubt.analysis.spi.ResultBuilder;
import dev.redoubt.analysis.spi.TableBuilder;
import dev.redoubt.analysis.stabilization.WindowSetup.Costs;
import dev.redoubt.core.Progress;
import dev.redoubt.core.estimation.Estimate;
import dev.redoubt.core.format.Numbers;
import dev.redoubt.core.result.Result;
import dev.redoubt.core.units.Unit;
import dev.redoubt.stabilization.Curve;
import dev.redoubt.stabilization.Masker;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.BiFunction;

/**
 * The smallest window that reaches a target, and the cheapest mix of window and replicas that does. A target counts as
 * reached only if the whole interval reaches it; a metric's lower end is what the interval leaves possible.
 */
final class TargetSection {
    private final Curve curve;
    private final double target;
    private final boolean sampled;
    private final Progress progress;

    private record Mix(int replicas, int window, double cost) {}

    TargetSection(Curve curve, double target, boolean sampled, Progress progress) {
        this.sampled = sampled;
        this.curve = curve;
        this.target = target;
        this.progress = progress;
    }

    void addTo(ResultBuilder result, Optional<Costs> costs) {
        Masker alone = new Masker(curve, 1);
        OptionalInt sufficient = alone.sufficientWindow(target);
        OptionalInt possible = alone.possibleWindow(target);
        if (sufficient.isPresent()) {
            result.metric(new Estimate(sufficient.getAsInt(), possible.orElseThrow(), sufficient.getAsInt())
                    .asMetric("smallestWindow", "Smallest window for " + Numbers.exact(target), Unit.NONE));
        } else if (costs.isEmpty()) {
            result.fallShort(Result.Status.UNREACHABLE, missed("No window", possible.isPresent(), "'max window'"));
        } else {
            result.note(missed("With one replica, no window", possible.isPresent(), "'max window'"));
        }
        costs.ifPresent(each -> addMixes(result, each));
    }

    private void addMixes(ResultBuilder result, Costs costs) {
        List<Mix> mixes = mixes(costs, Masker::sufficientWindow);
        List<Mix> possible = mixes(costs, Masker::possibleWindow);
        if (mixes.isEmpty()) {
            result.fallShort(
                    Result.Status.UNREACHABLE,
                    missed(
                            "Even with " + costs.maxReplicas() + " replicas, no window",
                            !possible.isEmpty(),
                            "'max window' or 'max replicas'"));
            return;
        }
        Mix cheapest = cheapest(mixes);
        result.metric(new Estimate(cheapest.cost(), cheapest(possible).cost(), cheapest.cost())
                .asMetric("cheapestCost", "Cost of the cheapest mix", Unit.NONE));
        result.metric("cheapestWindow", "Its window", cheapest.window(), Unit.NONE);
        result.metric("cheapestReplicas", "Its replicas", cheapest.replicas(), Unit.NONE);
        TableBuilder table = new TableBuilder("mixes", "Mixes that reach " + Numbers.exact(target))
                .column("replicas", "Replicas")
                .column("w", "Window")
                .column("cost", "Cost")
                .column("unavailability", "Unavailability")
                .column("delay", "Delay");
        for (Mix mix : mixes) {
            Masker masker = new Masker(curve, mix.replicas());
            table.row(
                    mix.replicas(),
                    mix.window(),
                    mix.cost(),
                    masker.unavailability(mix.window()).value(),
                    masker.retries().get(mix.window()).value());
        }
        result.table(table.buildSummary());
    }

    /** Those in which one more replica has shortened the window. */
    private List<Mix> mixes(Costs costs, BiFunction<Masker, Double, OptionalInt> windows) {
        List<Mix> mixes = new ArrayList<>();
        int shortest = Integer.MAX_VALUE;
        for (int replicas = 1; replicas <= costs.maxReplicas() && shortest > 0; replicas++) {
            progress.checkCancelled();
            int window = windows.apply(new Masker(curve, replicas), target).orElse(shortest);
            if (window < shortest) {
                shortest = window;
                BigDecimal cost = times(costs.replica(), replicas).add(times(costs.retry(), window));
                mixes.add(new Mix(replicas, window, cost.doubleValue()));
            }
        }
        return mixes;
    }

    /** In decimals, so that costs that are equal on paper tie. */
    private static BigDecimal times(double cost, int count) {
        return BigDecimal.valueOf(cost).multiply(BigDecimal.valueOf(count));
    }

    private static Mix cheapest(List<Mix> mixes) {
        return mixes.stream()
                .min(Comparator.comparingDouble(Mix::cost).thenComparingInt(Mix::replicas))
                .orElseThrow();
    }

    private String missed(String subject, boolean possible, String options) {
        String advice = !possible
                ? "A larger " + options + " may help."
                : "The intervals leave it open" + (sampled ? "; more 'experiments' narrow them." : ".");
        return subject + " up to " + curve.window() + (possible ? " is sure to reach" : " reaches")
                + " an availability of " + Numbers.exact(target) + ". " + advice;
    }
}
