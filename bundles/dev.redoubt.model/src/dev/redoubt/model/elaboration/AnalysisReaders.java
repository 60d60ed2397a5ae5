package dev.redoubt.model.elaboration;

import dev.redoubt.core.units.Dimension;
import dev.redoubt.model.Analysis;
import dev.redoubt.model.Study;
import dev.redoubt.model.study.StudyMetrics;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The kinds of analysis that a model is read with. Studies are none: they run analyses. */
public final class AnalysisReaders {
    private final List<AnalysisReader<?, ?>> all;

    public AnalysisReaders(List<? extends AnalysisReader<?, ?>> all) {
        this.all = List.copyOf(all);
    }

    public List<AnalysisReader<?, ?>> all() {
        return all;
    }

    /** The reader of an analysis, unless it is a study or its name is unknown. */
    public Optional<AnalysisReader<?, ?>> of(Analysis analysis) {
        for (AnalysisReader<?, ?> reader : all) {
            if (reader.type().isInstance(analysis)) {
                return analysis.eIsProxy() ? Optional.empty() : Optional.of(reader);
            }
        }
        return Optional.empty();
    }

    /** The keys of the metrics of an analysis or a study, and their dimensions in a model that uses units. */
    public Map<String, Dimension> metrics(Analysis analysis) {
        return analysis instanceof Study study
                ? StudyMetrics.of(study)
                : of(analysis).map(reader -> metrics(reader, analysis)).orElse(Map.of());
    }

    private static <A extends Analysis> Map<String, Dimension> metrics(AnalysisReader<A, ?> reader, Analysis analysis) {
        return reader.metrics(reader.type().cast(analysis));
    }
}
