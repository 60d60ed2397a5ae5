package dev.redoubt.analysis.run;

import dev.redoubt.analysis.spi.AnalysisKind;
import dev.redoubt.analysis.spi.Job;
import dev.redoubt.analysis.spi.JobContext;
import dev.redoubt.model.Analysis;
import dev.redoubt.model.elaboration.Elaboration;

/** An analysis of a valid model with its kind and its inputs. */
public record PreparedAnalysis<A extends Analysis, S>(AnalysisKind<A, S> kind, A analysis, S setup) {
    /** Prepares an analysis that is no study, and has no error under the model's values. */
    public static PreparedAnalysis<?, ?> of(Analysis analysis, Elaboration model) {
        return of(kindOf(analysis, model), analysis, model);
    }

    static AnalysisKind<?, ?> kindOf(Analysis analysis, Elaboration model) {
        return (AnalysisKind<?, ?>) model.readers().of(analysis).orElseThrow();
    }

    private static <A extends Analysis, S> PreparedAnalysis<A, S> of(
            AnalysisKind<A, S> kind, Analysis analysis, Elaboration model) {
        return new PreparedAnalysis<>(kind, kind.type().cast(analysis), model.setup(kind, analysis));
    }

    /** Whether it leaves nothing out, and what was stored for it before results said so is still right. */
    public boolean isFormerResultSound() {
        return kind.isFormerResultSound(setup)
                && kind.declared(setup).owners().keySet().stream().allMatch(feature -> kind.counts(setup, feature));
    }

    Job job(JobContext context) {
        return kind.job(analysis.getName(), setup, context);
    }
}
