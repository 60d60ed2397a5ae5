package dev.redoubt.analysis.software;

import dev.redoubt.core.result.Metric;
import dev.redoubt.core.tolerance.Block;
import dev.redoubt.core.tolerance.Design;
import dev.redoubt.model.part.DesignInstance;
import dev.redoubt.model.part.DesignInstance.Fitted;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** A design with the rates that its fits found. Parts that name one fit share its rate. */
final class FittedRates {
    private static final int MOST_DESIGNS = 256;
    private static final int MOST_LEVELS = 33;

    private final DesignInstance instance;
    private final Map<String, Metric> rates;

    FittedRates(DesignInstance instance, Map<String, Metric> rates) {
        this.instance = instance;
        this.rates = rates;
    }

    Design estimated() {
        return at(Map.of());
    }

    /**
     * The design on a grid over the rates' intervals; none if all are exact. The ends alone would not do, since the
     * chance of a detected failure can rise and fall again.
     *
     * @param fine false for just the corners
     */
    List<Design> withinIntervals(boolean fine) {
        List<String> uncertain = instance.fitted().stream()
                .map(Fitted::growth)
                .distinct()
                .filter(fit -> rate(fit).interval().isPresent())
                .toList();
        if (uncertain.isEmpty()) {
            return List.of();
        }
        int levels = 2;
        while (fine && levels < MOST_LEVELS && Math.pow(levels + 1, uncertain.size()) <= MOST_DESIGNS) {
            levels++;
        }
        List<Design> designs = new ArrayList<>();
        for (int point = 0; point < Math.pow(levels, uncertain.size()); point++) {
            Map<String, Double> chosen = new HashMap<>();
            int digits = point;
            for (String fit : uncertain) {
                Metric.Interval range = rate(fit).interval().orElseThrow();
                double share = (digits % levels) / (levels - 1.0);
                chosen.put(fit, range.low() * (1 - share) + range.high() * share);
                digits /= levels;
            }
            designs.add(at(chosen));
        }
        return designs;
    }

    private Design at(Map<String, Double> chosen) {
        List<Block> blocks = new ArrayList<>(instance.design().blocks());
        for (Fitted fitted : instance.fitted()) {
            double rate =
                    chosen.getOrDefault(fitted.growth(), rate(fitted.growth()).value());
            Block.Basic part = (Block.Basic) blocks.get(fitted.position());
            blocks.set(fitted.position(), part.failing(-StrictMath.expm1(-rate * fitted.exposure())));
        }
        return new Design(blocks);
    }

    private Metric rate(String fit) {
        return Objects.requireNonNull(rates.get(fit));
    }
}
