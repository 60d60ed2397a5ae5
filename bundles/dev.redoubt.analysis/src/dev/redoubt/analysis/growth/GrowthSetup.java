package dev.redoubt.analysis.growth;

import dev.redoubt.core.growth.GrowthEvidence;
import dev.redoubt.core.growth.GrowthQuestion;
import dev.redoubt.core.units.Unit;

/**
 * The inputs of a growth analysis, evaluated.
 *
 * @param time the unit of a history's times, and that in which times are shown; none in a model without units
 */
public record GrowthSetup(GrowthEvidence evidence, GrowthQuestion question, Unit time) {}
