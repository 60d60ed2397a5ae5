package dev.redoubt.multiprocessor;

import dev.redoubt.core.distribution.Distribution;
import java.util.Optional;

/**
 * Alpha-count: a processor's alpha grows by 1 with each result that is blamed, and shrinks with each that is not.
 *
 * @param decay the factor by which it shrinks, from 0 to 1
 * @param suspension above this a processor is suspended; infinite for the strategy with one threshold
 * @param removal above this it is removed
 * @param repair the time until a removed processor is back, as good as new; empty if it never is
 * @param reexecute whether the pending results of a suspended or removed processor are computed again elsewhere
 */
public record Diagnosis(
        double decay, double suspension, double removal, Optional<Distribution> repair, boolean reexecute) {}
