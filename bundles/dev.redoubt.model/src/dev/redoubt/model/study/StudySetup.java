package dev.redoubt.model.study;

import dev.redoubt.core.distribution.Distribution;
import dev.redoubt.core.units.Unit;
import dev.redoubt.model.Analysis;
import dev.redoubt.model.Expression;
import dev.redoubt.model.StudyKind;
import dev.redoubt.model.feed.MetricKey;
import java.util.List;
import java.util.Optional;

/**
 * The inputs of a study, evaluated.
 *
 * @param analyses those that run at each point, besides their feeders
 * @param factors in a sensitivity study each has two values, its low and its high one
 * @param shown what the study names; it may name nothing
 */
public record StudySetup(
        StudyKind kind,
        List<Analysis> analyses,
        List<Factor> factors,
        List<Uncertain> draws,
        List<MetricKey> shown,
        Optional<Expression> cost,
        int samples) {
    /** A parameter and the distribution of its value, in base units. */
    public record Uncertain(String parameter, Unit unit, Distribution distribution) {}

    /** A sweep that no model declares. */
    public static StudySetup sweep(List<Analysis> analyses, List<Factor> factors) {
        return new StudySetup(StudyKind.SWEEP, analyses, factors, List.of(), List.of(), Optional.empty(), 0);
    }
}
