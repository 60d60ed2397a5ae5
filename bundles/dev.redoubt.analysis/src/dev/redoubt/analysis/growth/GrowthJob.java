package dev.redoubt.analysis.growth;

import dev.redoubt.analysis.spi.ExecutionSite;
import dev.redoubt.analysis.spi.Job;
import dev.redoubt.analysis.spi.ResultBuilder;
import dev.redoubt.core.Progress;
import dev.redoubt.core.growth.GrowthModel;
import dev.redoubt.core.result.Result;
import dev.redoubt.fitting.Growth;
import org.jspecify.annotations.Nullable;

/** A {@code growth} analysis. It is worked out once, however many analyses take a failure rate from it. */
public final class GrowthJob implements Job {
    private final String name;
    private final GrowthSetup setup;
    private @Nullable Result study;

    GrowthJob(String name, GrowthSetup setup) {
        this.name = name;
        this.setup = setup;
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    public String kind() {
        return "growth";
    }

    /** The growth model, which only a run can tell if the analysis names none. */
    @Override
    public String method() {
        return study == null ? setup.question().model().map(GrowthModel::label).orElse("") : study.method();
    }

    @Override
    public void run(ResultBuilder result, int threads, ExecutionSite site, Progress progress) {
        Result found = study(progress);
        found.metrics().forEach(result::metric);
        found.tables().forEach(result::table);
        found.charts().forEach(result::chart);
        result.explain(found.explanation());
        boolean finished = found.status() == Result.Status.FINISHED;
        found.notes().stream().skip(finished ? 0 : 1).forEach(result::note);
        if (!finished) {
            result.fallShort(found.status(), found.notes().get(0));
        }
    }

    /** The program's failure rate at the end of testing, in base units. */
    public FailureRate failureRate(Progress progress) {
        Result found = study(progress);
        return found.metric("failureRate")
                .<FailureRate>map(rate -> new FailureRate.Known(rate, found.method()))
                .orElseGet(() -> new FailureRate.Unknown(found.notes().get(0)));
    }

    private Result study(Progress progress) {
        if (study == null) {
            study = Growth.study(setup.evidence(), setup.question(), setup.time(), progress);
        }
        return study;
    }
}
