package dev.redoubt.ui.run;

import dev.redoubt.analysis.RunOptions;
import dev.redoubt.analysis.Runner;
import dev.redoubt.driver.ValidModel;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * What to run of a model, as the options of {@code redoubt run} say it.
 *
 * @param only the analyses; empty for all
 * @param settings each as {@code PARAM=VALUES}
 */
public record Request(List<String> only, List<String> settings, long seed) {
    /** Some analyses, or all, of the model as it is written. */
    public static Request of(List<String> only) {
        return new Request(only, List.of(), RunOptions.defaults().seed());
    }

    /** How the numbers may differ from those of a plain run, in a few words; empty if they cannot. */
    public String departures() {
        List<String> parts = new ArrayList<>(settings);
        if (seed != RunOptions.defaults().seed()) {
            parts.add("seed " + seed);
        }
        return String.join("; ", parts);
    }

    /** The model must have the settings already. Journals go to the cache, so that every command can resume them. */
    Runner runner(ValidModel model) {
        return model.runner(only, seed, RunOptions.defaults().threads(), Optional.empty(), List.of());
    }
}
