package dev.redoubt.model.workload;

import dev.redoubt.core.distribution.Distribution;
import dev.redoubt.core.system.PlatformInstance;
import dev.redoubt.core.units.Dimension;
import dev.redoubt.core.units.Quantity;
import dev.redoubt.model.Allocation;
import dev.redoubt.model.Job;
import dev.redoubt.model.ProcessorSelection;
import dev.redoubt.model.RedoubtPackage.Literals;
import dev.redoubt.model.ServiceTime;
import dev.redoubt.model.check.Code;
import dev.redoubt.model.check.Findings;
import dev.redoubt.model.check.Limits;
import dev.redoubt.model.system.PlatformReader;
import dev.redoubt.model.value.Amounts;
import dev.redoubt.model.value.Expansion;
import dev.redoubt.model.value.TimeReader;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EObject;

/** Evaluates and checks one job. */
public final class JobReader {
    private final Job job;
    private final PlatformInstance platform;
    private final Expansion processors;
    private final Amounts amounts;
    private final TimeReader times;
    private final Findings findings;
    private boolean sound = true;

    public JobReader(Job job, PlatformReader platform, Amounts amounts, TimeReader times, Findings findings) {
        this.job = job;
        this.platform = platform.instance();
        this.amounts = amounts;
        this.times = times;
        this.findings = findings;
        processors = platform.expansion();
    }

    /** Empty if something is wrong, which has then been reported. */
    public Optional<JobInstance> instance() {
        if (platform.processors().isEmpty()) {
            findings.add(
                    Code.EMPTY, job, Literals.JOB__PLATFORM, "platform '" + platform.name() + "' has no processors");
            return Optional.empty();
        }
        List<Distribution> services = services();
        Optional<Distribution> transfer = times.distribution(job.getTransfer(), "the time of a transfer");
        double latency = amounts.nonNegative(job.getLatency(), Dimension.TIME, "the latency", 0);
        Optional<Distribution> notice = times.distribution(job.getNotice(), "the delay of a notice");
        Optional<Double> size = size();
        List<Integer> tasks = sound ? tasks(services) : List.of();
        if (!sound) {
            return Optional.empty();
        }
        return Optional.of(new JobInstance(
                JobInstance.of(job.getName(), platform, services, tasks).work(), transfer, latency, size, notice));
    }

    private Optional<Double> size() {
        Optional<Quantity> size = amounts.read(job.getSize(), Dimension.DATA, "the size");
        if (size.isPresent()
                && platform.links().isEmpty()
                && platform.processors().size() > 1) {
            fail(
                    Code.DISCONNECTED_PLATFORM,
                    job.getSize(),
                    "platform '" + platform.name() + "' has no links to carry this");
        }
        if (size.isPresent()
                && size.get().value() > 0
                && !size.get().dimension().isNone()) {
            job.getPlatform().getLinks().stream()
                    .filter(link -> link.getBandwidth() == null)
                    .forEach(link -> findings.add(
                            Code.DEFAULT_BANDWIDTH,
                            link,
                            "'" + link.getName() + "' has no bandwidth, so batches cross it at 1 B/s"));
        }
        return size.map(Quantity::value);
    }

    private List<Distribution> services() {
        Map<Integer, Distribution> listed = new HashMap<>();
        List<Distribution> general = new ArrayList<>();
        for (ServiceTime entry : job.getServices()) {
            Optional<Distribution> time = times.positive(entry.getTime(), "the service time");
            sound &= time.isPresent();
            if (time.isPresent() && entry.getProcessors().isEmpty()) {
                general.add(time.get());
                if (general.size() > 1) {
                    fail(Code.DUPLICATE_ENTRY, entry, "there is already a service time without 'on'");
                }
            }
            for (int position : select(entry.getProcessors())) {
                if (time.isPresent() && listed.put(position, time.get()) != null) {
                    fail(Code.DUPLICATE_ENTRY, entry, "'" + processors.name(position) + "' already has a service time");
                    break;
                }
            }
        }
        List<Distribution> services = new ArrayList<>();
        for (int i = 0; i < platform.processors().size() && sound; i++) {
            Distribution own = listed.get(i);
            if (own != null) {
                services.add(own);
            } else if (general.isEmpty()) {
                fail(
                        Code.MISSING_VALUE,
                        job,
                        "'" + processors.name(i) + "' has no service time; add a line such as 'service 1'");
            } else {
                services.add(
                        general.get(0).times(1 / platform.processors().get(i).speed()));
            }
        }
        return services;
    }

    private List<Integer> tasks(List<Distribution> services) {
        int[] tasks = new int[services.size()];
        long total = 0;
        for (Allocation allocation : job.getAllocations()) {
            OptionalInt count = amounts.whole(allocation.getCount(), "the number of tasks", 0, Limits.JOB_TASKS);
            sound &= count.isPresent();
            total += count.orElse(0);
            List<Integer> among = allocation.getProcessors().isEmpty()
                    ? IntStream.range(0, tasks.length).boxed().toList()
                    : select(allocation.getProcessors());
            double[] weights = among.stream()
                    .mapToDouble(
                            i -> allocation.isBySpeed() ? 1 / services.get(i).mean() : 1)
                    .toArray();
            int[] parts = apportion(count.orElse(0), weights);
            IntStream.range(0, parts.length).forEach(k -> tasks[among.get(k)] += parts[k]);
        }
        if (total > Limits.JOB_TASKS) {
            fail(Code.TOO_LARGE, job, "there are more tasks than the limit of " + Limits.JOB_TASKS);
        } else if (total == 0 && sound) {
            fail(Code.EMPTY, job, "job '" + job.getName() + "' has no tasks; add a line such as 'tasks 100'");
        }
        return IntStream.of(tasks).boxed().toList();
    }

    /** By the largest remainders; among equal ones, the first. */
    private static int[] apportion(int count, double[] weights) {
        double total = DoubleStream.of(weights).sum();
        double[] exact =
                DoubleStream.of(weights).map(weight -> count * weight / total).toArray();
        int[] parts = DoubleStream.of(exact).mapToInt(part -> (int) part).toArray();
        IntStream.range(0, parts.length)
                .boxed()
                .sorted(Comparator.comparingDouble(k -> Math.floor(exact[k]) - exact[k]))
                .limit(count - IntStream.of(parts).sum())
                .forEach(k -> parts[k]++);
        return parts;
    }

    private List<Integer> select(List<ProcessorSelection> selections) {
        Set<Integer> all = new LinkedHashSet<>();
        for (ProcessorSelection selection : selections) {
            Optional<List<Integer>> selected = processors.select(selection.getProcessor(), selection);
            sound &= selected.isPresent();
            for (int position : selected.orElse(List.of())) {
                if (!all.add(position)) {
                    fail(Code.DUPLICATE_ENTRY, selection, "'" + processors.name(position) + "' is already listed");
                    break;
                }
            }
        }
        return List.copyOf(all);
    }

    private void fail(Code code, EObject element, String message) {
        findings.add(code, element, message);
        sound = false;
    }
}
