package dev.redoubt.model.tolerance;

import dev.redoubt.core.distribution.Distribution;
import java.util.Optional;

/** Alpha-count; {@code suspension} is infinite if there is one threshold, and replacement counts as repair. */
public record DiagnosisInstance(
        double decay, double suspension, double removal, Optional<Distribution> repair, boolean reexecute) {}
