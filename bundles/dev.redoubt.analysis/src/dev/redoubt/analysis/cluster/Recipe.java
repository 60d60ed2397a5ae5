package dev.redoubt.analysis.cluster;

import dev.redoubt.core.units.Dimension;
import dev.redoubt.core.units.Quantity;
import dev.redoubt.core.units.Unit;
import dev.redoubt.model.elaboration.Elaboration;
import dev.redoubt.model.feed.MetricKey;
import java.io.Serializable;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * What a worker who has the model needs to make the same job.
 *
 * @param threads the driver's, so that the job keeps the same work on its own thread
 * @param settings those of a study's point, by parameter
 * @param inputs the metrics that feed the analysis, by the names of their analysis and their own
 */
public record Recipe(
        String analysis, long seed, int threads, Map<String, Amount> settings, Map<List<String>, Amount> inputs)
        implements Serializable {
    /** A quantity that can be serialized. */
    public record Amount(double value, String symbol, int time, int data, BigDecimal factor) implements Serializable {
        static Amount of(Quantity quantity) {
            Unit unit = quantity.unit();
            return new Amount(
                    quantity.value(),
                    unit.symbol(),
                    unit.dimension().time(),
                    unit.dimension().data(),
                    unit.factor());
        }

        Quantity quantity() {
            return new Quantity(value, new Unit(symbol, new Dimension(time, data), factor));
        }
    }

    static Recipe of(
            String analysis, long seed, int threads, Map<String, Quantity> settings, Map<MetricKey, Quantity> inputs) {
        Recipe recipe = new Recipe(analysis, seed, threads, new HashMap<>(), new HashMap<>());
        settings.forEach((name, value) -> recipe.settings.put(name, Amount.of(value)));
        inputs.forEach((key, value) -> recipe.inputs.put(List.of(key.analysis(), key.metric()), Amount.of(value)));
        return recipe;
    }

    /** The model with the job's values. */
    public Elaboration appliedTo(Elaboration model) {
        Map<String, Quantity> parameters = new HashMap<>();
        Map<MetricKey, Quantity> metrics = new HashMap<>();
        settings.forEach((name, amount) -> parameters.put(name, amount.quantity()));
        inputs.forEach((key, amount) -> metrics.put(new MetricKey(key.get(0), key.get(1)), amount.quantity()));
        return parameters.isEmpty() && metrics.isEmpty()
                ? model
                : model.at(parameters, model.analyses()).fed(metrics);
    }

    Recipe forAnalysis(String other) {
        return new Recipe(other, seed, threads, settings, inputs);
    }
}
