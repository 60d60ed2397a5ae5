package dev.redoubt.model.part;

import dev.redoubt.model.Analysis;
import dev.redoubt.model.system.SystemReader;
import java.util.Optional;

/**
 * What an analysis gives the designs that it is about.
 *
 * @param mission the time over which failure rates count, instead of each part's own
 * @param system the one whose components the hardware parts can be
 */
public record DesignScope(Analysis analysis, Optional<Double> mission, Optional<SystemReader> system) {}
