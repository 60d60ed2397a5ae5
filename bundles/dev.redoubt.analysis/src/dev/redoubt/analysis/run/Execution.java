package dev.redoubt.analysis.run;

import dev.redoubt.analysis.cluster.ClusterException;
import dev.redoubt.analysis.cluster.Relays;
import dev.redoubt.analysis.spi.ExecutionSite;
import dev.redoubt.analysis.spi.Job;
import dev.redoubt.analysis.spi.Output;
import dev.redoubt.analysis.spi.Plugins;
import dev.redoubt.analysis.spi.ResultBuilder;
import dev.redoubt.core.Progress;
import dev.redoubt.core.result.Metric;
import dev.redoubt.core.result.Omission;
import dev.redoubt.core.result.Result;
import dev.redoubt.core.result.Result.Status;
import dev.redoubt.core.units.Quantity;
import dev.redoubt.model.Analysis;
import dev.redoubt.model.MetricReference;
import dev.redoubt.model.check.Finding;
import dev.redoubt.model.elaboration.Elaboration;
import dev.redoubt.model.feed.MetricKey;
import dev.redoubt.model.file.Origin;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;

/**
 * Runs analyses one after another, each with the metrics of earlier ones that feed it. One that is cancelled or fails
 * leaves a result that says so, and loses no other.
 */
public final class Execution {
    private final Elaboration model;
    private final Origin origin;
    private final long seed;
    private final int threads;
    private final Plugins plugins;
    private final Relays relays;
    private final Progress progress;
    private final Consumer<Throwable> faults;
    private final Map<Map<MetricKey, Quantity>, Jobs> jobsByInputs = new HashMap<>();
    private final List<Result> results = new ArrayList<>();
    private final Map<String, Output> outputs = new HashMap<>();
    private boolean shown = true;

    /** The faults are the causes of failures, for a log. */
    public Execution(
            Elaboration model,
            Origin origin,
            long seed,
            int threads,
            Plugins plugins,
            Relays relays,
            Progress progress,
            Consumer<Throwable> faults) {
        this.model = model;
        this.origin = origin;
        this.seed = seed;
        this.threads = threads;
        this.plugins = plugins;
        this.relays = relays;
        this.progress = progress;
        this.faults = faults;
    }

    /** The job of an analysis whose inputs the model has. */
    public static Job jobOf(Analysis analysis, Elaboration model, long seed) {
        return new Jobs(model, seed, new Plugins(List.of())).of(analysis);
    }

    /** The first error, under the present values, in what an analysis rests on. */
    public static Optional<Finding> obstacle(Analysis analysis, Elaboration model) {
        return model.findings().stream()
                .filter(finding -> finding.isError() && model.dependencies().concerns(finding, analysis))
                .findFirst();
    }

    /** Lets the jobs leave out charts, since only the metrics of their results will be used. */
    public void hideResults() {
        shown = false;
    }

    public List<Result> results() {
        return List.copyOf(results);
    }

    /** By the name of a result, what its job found for the central values of its inputs. */
    public Map<String, Output> outputs() {
        return Map.copyOf(outputs);
    }

    /** Runs a job that needs no metrics. */
    public void run(Job job) {
        results.add(attempt(job, model, ExecutionSite.LOCAL));
    }

    /** Runs an analysis, or the part of it that an operator picks, after its feeders have run. */
    public void run(Analysis analysis, UnaryOperator<Job> part) {
        Map<MetricKey, Metric> inputs = new LinkedHashMap<>();
        Map<MetricKey, List<Omission>> inherited = new LinkedHashMap<>();
        // What an analysis found on its way to falling short is no answer to build on.
        Judge earlier = new Judge(
                model,
                origin,
                results.stream()
                        .filter(result -> result.status() == Status.FINISHED)
                        .toList());
        for (MetricReference use : model.dependencies().metricsOf(analysis)) {
            Optional<Metric> input = earlier.metric(use);
            if (input.isEmpty()) {
                results.add(starved(analysis, MetricKey.of(use)));
                return;
            }
            inputs.put(MetricKey.of(use), input.get());
            inherited.put(MetricKey.of(use), earlier.omissions(use));
        }
        results.add(new Propagation(inputs, inherited).through(values -> runWith(analysis, part, values)));
    }

    private Result runWith(Analysis analysis, UnaryOperator<Job> part, Map<MetricKey, Quantity> inputs) {
        Jobs jobs = jobsByInputs.computeIfAbsent(
                inputs, values -> new Jobs(values.isEmpty() ? model : model.fed(values), seed, plugins));
        return obstacle(analysis, jobs.model())
                .map(error ->
                        unrun(analysis, jobs.model(), Status.INVALID, "With these values, " + error.message() + "."))
                .orElseGet(() -> {
                    Job whole = jobs.of(analysis);
                    Job job = part.apply(whole);
                    Relays where = job.equals(whole) ? relays : Relays.NONE;
                    Result result = attempt(job, jobs.model(), where.of(analysis.getName(), inputs, progress));
                    return Omissions.complete(result, PreparedAnalysis.of(analysis, jobs.model()), model.readers());
                });
    }

    private Result starved(Analysis analysis, MetricKey missing) {
        Status cause = results.stream()
                .filter(result -> result.name().equals(missing.analysis()) && result.status() != Status.FINISHED)
                .map(Result::status)
                .findFirst()
                .orElse(Status.UNREACHABLE);
        return unrun(analysis, model, cause, "It needs " + missing.label() + ", which has no value.");
    }

    private Result unrun(Analysis analysis, Elaboration values, Status status, String reason) {
        String keyword = PreparedAnalysis.kindOf(analysis, model).keyword();
        return new ResultBuilder(analysis.getName(), keyword, () -> "", values.parameters())
                .fallShort(status, reason)
                .build();
    }

    private Result attempt(Job job, Elaboration values, ExecutionSite site) {
        try {
            progress.checkCancelled();
            ResultBuilder result = new ResultBuilder(job, values.parameters());
            result.setShown(shown);
            job.run(result, threads, site, named(job));
            result.output().ifPresent(found -> outputs.putIfAbsent(job.name(), found));
            return result.build();
        } catch (CancellationException e) {
            return unfinished(job, values, Status.CANCELLED, "The run was stopped before this analysis finished.");
        } catch (OutOfMemoryError e) {
            faults.accept(e);
            return unfinished(job, values, Status.FAILED, "The analysis ran out of memory.");
        } catch (ClusterException e) {
            faults.accept(e);
            return unfinished(job, values, Status.FAILED, String.valueOf(e.getMessage()));
        } catch (RuntimeException e) {
            faults.accept(e);
            return unfinished(job, values, Status.FAILED, "The analysis stopped on a defect in Redoubt: " + e);
        }
    }

    private static Result unfinished(Job job, Elaboration values, Status status, String reason) {
        return new ResultBuilder(job, values.parameters())
                .fallShort(status, reason)
                .build();
    }

    private Progress named(Job job) {
        return new Progress() {
            @Override
            public boolean isCancelled() {
                return progress.isCancelled();
            }

            @Override
            public void report(String activity, double fraction) {
                progress.report(job.name() + ": " + activity, fraction);
            }
        };
    }
}
