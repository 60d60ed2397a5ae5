package dev.redoubt.model.workload;

import dev.redoubt.core.distribution.Times;
import dev.redoubt.core.system.Activation;
import dev.redoubt.core.system.ApplicationInstance;
import dev.redoubt.core.system.Condition;
import dev.redoubt.core.system.ServiceTimes;
import dev.redoubt.core.system.TaskDemands;
import dev.redoubt.core.system.TaskInstance;
import dev.redoubt.core.units.Dimension;
import dev.redoubt.model.ReplicaTimes;
import dev.redoubt.model.TaskType;
import dev.redoubt.model.Workload;
import dev.redoubt.model.check.Code;
import dev.redoubt.model.check.Findings;
import dev.redoubt.model.check.Names;
import dev.redoubt.model.value.Amounts;
import dev.redoubt.model.value.Shares;
import dev.redoubt.model.value.TimeReader;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;

/** Evaluates and checks one workload. */
public final class WorkloadReader {
    private final Workload workload;
    private final Amounts amounts;
    private final TimeReader times;
    private final Findings findings;

    public WorkloadReader(Workload workload, Amounts amounts, TimeReader times, Findings findings) {
        this.workload = workload;
        this.amounts = amounts;
        this.times = times;
        this.findings = findings;
    }

    /** Its tasks; empty if any is wrong, which has then been reported. */
    public Optional<ApplicationInstance> instance() {
        List<TaskType> tasks = workload.getTasks();
        if (tasks.isEmpty()) {
            findings.add(Code.EMPTY, workload, "workload '" + workload.getName() + "' has no tasks");
            return Optional.empty();
        }
        Names names = new Names(findings);
        tasks.forEach(task -> names.claim(task.getName(), task));
        boolean arriving = tasks.stream().anyMatch(task -> task.getArrivals() != null);
        List<Optional<Double>> given =
                tasks.stream().map(task -> share(task, arriving)).toList();
        Optional<List<Double>> shares = Shares.of(given, workload, "the tasks", findings);
        List<TaskInstance> types = new ArrayList<>();
        for (int i = 0; i < tasks.size(); i++) {
            read(tasks.get(i), shares.isPresent() ? shares.get().get(i) : 0).ifPresent(types::add);
        }
        return shares.isPresent() && types.size() == tasks.size()
                ? Optional.of(new ApplicationInstance(workload.getName(), types, List.of()))
                : Optional.empty();
    }

    private Optional<Double> share(TaskType task, boolean arriving) {
        int count = workload.getTasks().size();
        if (arriving && task.getArrivals() == null) {
            findings.add(
                    Code.MISSING_VALUE,
                    task,
                    "'" + task.getName() + "' needs 'arrives every', as other tasks of its workload arrive");
        } else if (arriving && task.getShare() != null) {
            findings.add(
                    Code.CONFLICTING_OPTIONS, task.getShare(), "the arrivals already say how frequent this task is");
        } else if (task.getShare() != null) {
            return amounts.fraction(task.getShare(), "a share");
        } else if (arriving || count == 1) {
            return Optional.of(1.0 / count);
        } else {
            findings.add(
                    Code.MISSING_VALUE,
                    task,
                    "'" + task.getName() + "' needs its 'share' of the saturated load, or 'arrives every'");
        }
        return Optional.empty();
    }

    private Optional<TaskInstance> read(TaskType task, double share) {
        if (task.getService() == null) {
            findings.add(Code.MISSING_VALUE, task, "'" + task.getName() + "' needs a 'service' time");
        }
        if (task.isSetResultType() && task.getResultValues() != null) {
            findings.add(
                    Code.CONFLICTING_OPTIONS,
                    task.getResultValues(),
                    "'returns' already says how many results there are");
        }
        Optional<Times> service = times.times(task.getService(), "the service time");
        Optional<Times> arrivals = times.times(task.getArrivals(), "the time between arrivals");
        OptionalDouble values = amounts.count(task.getResultValues(), "the number of results", 2)
                .map(OptionalDouble::of)
                .orElseGet(() -> values(task));
        TaskDemands demands =
                TaskDemands.due(amounts.positiveValue(task.getDeadline(), Dimension.TIME, "the deadline"));
        boolean independent = task.getReplicaTimes() == ReplicaTimes.INDEPENDENT;
        Activation activation =
                arrivals.<Activation>map(Activation.Arriving::new).orElse(new Activation.Saturating(share));
        return service.filter(known -> arrivals.isPresent() || task.getArrivals() == null)
                .map(known -> new TaskInstance(
                        task.getName(),
                        task.getName(),
                        new ServiceTimes(Optional.of(known), Map.of(), independent),
                        activation,
                        demands,
                        values,
                        Condition.always()));
    }

    private static OptionalDouble values(TaskType task) {
        return !task.isSetResultType()
                ? OptionalDouble.empty()
                : OptionalDouble.of(
                        switch (task.getResultType()) {
                            case BOOLEAN -> 2.0;
                            case CHARACTER -> 256.0;
                            case INTEGER -> 0x1p32;
                        });
    }
}
