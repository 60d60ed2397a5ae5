package dev.redoubt.analysis.software;

import dev.redoubt.core.tolerance.Design;
import dev.redoubt.model.part.DesignInstance;
import dev.redoubt.software.Outcomes;

/** A part and its outcomes; the design has the estimates of its fitted rates. */
record Evaluated(DesignInstance instance, Design design, Outcomes outcomes) {
    String name() {
        return instance.name();
    }
}
