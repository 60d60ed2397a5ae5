package dev.redoubt.analysis;

import dev.redoubt.analysis.growth.GrowthKind;
import dev.redoubt.analysis.multiprocessor.ComparisonKind;
import dev.redoubt.analysis.multiprocessor.SimulationKind;
import dev.redoubt.analysis.reallocation.AssessmentKind;
import dev.redoubt.analysis.scheduling.ParetoKind;
import dev.redoubt.analysis.scheduling.ScheduleKind;
import dev.redoubt.analysis.software.CampaignKind;
import dev.redoubt.analysis.software.EvaluationKind;
import dev.redoubt.analysis.spi.AnalysisKind;
import dev.redoubt.analysis.stabilization.WindowKind;
import dev.redoubt.analysis.system.SystemKind;
import dev.redoubt.model.elaboration.AnalysisReaders;
import java.util.List;

/** The one place where a kind of analysis is registered. */
public final class AnalysisKinds {
    /** All of them. */
    public static final List<AnalysisKind<?, ?>> ALL = List.of(
            new SystemKind(),
            new ScheduleKind(),
            new ParetoKind(),
            new SimulationKind(),
            new ComparisonKind(),
            new AssessmentKind(),
            new WindowKind(),
            new GrowthKind(),
            new EvaluationKind(),
            new CampaignKind());

    /** What reads a model with them. */
    public static final AnalysisReaders READERS = new AnalysisReaders(ALL);

    private AnalysisKinds() {}
}
