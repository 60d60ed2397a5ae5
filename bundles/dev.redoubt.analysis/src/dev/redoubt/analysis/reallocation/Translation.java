package dev.redoubt.analysis.reallocation;

import dev.redoubt.core.distribution.Constant;
import dev.redoubt.core.distribution.Distribution;
import dev.redoubt.core.distribution.Exponential;
import dev.redoubt.core.system.Failures;
import dev.redoubt.core.system.PlatformInstance;
import dev.redoubt.core.system.ProcessorInstance;
import dev.redoubt.model.workload.JobInstance;
import dev.redoubt.reallocation.Cluster;
import dev.redoubt.reallocation.Plan;
import dev.redoubt.reallocation.RiskGroup;
import dev.redoubt.reallocation.Routes;
import dev.redoubt.reallocation.Server;
import dev.redoubt.reallocation.Transfer;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** From the model's values to the engine's. */
public final class Translation {
    private Translation() {}

    public static Cluster cluster(AssessmentSetup setup) {
        JobInstance job = setup.job();
        PlatformInstance platform = setup.system().platform();
        List<ProcessorInstance> processors = platform.processors();
        List<RiskGroup> events = new ArrayList<>();
        platform.risks()
                .forEach(risk ->
                        events.add(new RiskGroup(risk.name(), risk.probability(), risk.time(), risk.members())));
        setup.commonCause().ifPresent(cause -> {
            double rate =
                    cause.rate(member -> platform.component(member).failures().permanentRate());
            if (rate > 0) {
                events.add(new RiskGroup(
                        cause.name(),
                        1,
                        new Exponential(1 / rate),
                        cause.members().stream()
                                .filter(member -> member < processors.size())
                                .collect(Collectors.toMap(member -> member, member -> 1.0))));
            }
        });
        return new Cluster(
                IntStream.range(0, processors.size())
                        .mapToObj(i -> new Server(
                                processors.get(i).name(),
                                job.service(processors.get(i)),
                                lifetime(
                                        processors.get(i).failures(),
                                        setup.commonCause().isPresent() ? platform.ownShare(i) : 1),
                                job.tasks().get(i)))
                        .toList(),
                events,
                new Transfer(job.transfer().orElse(new Constant(0)), job.latency(), routes(job, platform)),
                job.notice());
    }

    /** Only permanent faults crash a processor. */
    private static Optional<Distribution> lifetime(Failures failures, double ownShare) {
        double rate = failures.permanentRate() * ownShare;
        return failures.lifetime().or(() -> rate > 0 ? Optional.of(new Exponential(1 / rate)) : Optional.empty());
    }

    private static Routes routes(JobInstance job, PlatformInstance platform) {
        return new Routes(job.size().stream()
                .flatMap(size -> platform.links().stream()
                        .map(link -> new Routes.Link(link.ends(), size / link.bandwidth(), link.latency())))
                .toList());
    }

    static Plan listed(AssessmentSetup setup) {
        return new Plan(
                setup.instant(),
                setup.moves().stream()
                        .map(move -> new Plan.Move(move.from(), move.to(), move.tasks()))
                        .toList());
    }
}
