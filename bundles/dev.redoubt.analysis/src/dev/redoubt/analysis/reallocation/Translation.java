package dev.redoubt.analysis.reallocation;

import dev.redoubt.core.distribution.Constant;
import dev.redoubt.model.semantics.AssessmentSetup;
import dev.redoubt.model.semantics.JobInstance;
import dev.redoubt.model.semantics.PlatformInstance.ProcessorInstance;
import dev.redoubt.reallocation.Cluster;
import dev.redoubt.reallocation.Plan;
import dev.redoubt.reallocation.RiskGroup;
import dev.redoubt.reallocation.Routes;
import dev.redoubt.reallocation.Server;
import dev.redoubt.reallocation.Transfer;
import java.util.List;
import java.util.stream.IntStream;

/** From the model's values to the engine's. */
public final class Translation {
    private Translation() {}

    public static Cluster cluster(JobInstance job) {
        List<ProcessorInstance> processors = job.platform().processors();
        return new Cluster(
                IntStream.range(0, processors.size())
                        .mapToObj(i -> new Server(
                                processors.get(i).name(),
                                job.services().get(i),
                                processors.get(i).lifetime(),
                                job.tasks().get(i)))
                        .toList(),
                job.platform().risks().stream()
                        .map(risk -> new RiskGroup(risk.name(), risk.probability(), risk.time(), risk.members()))
                        .toList(),
                new Transfer(job.transfer().orElse(new Constant(0)), job.latency(), routes(job)),
                job.notice());
    }

    private static Routes routes(JobInstance job) {
        return new Routes(job.size().stream()
                .flatMap(size -> job.platform().links().stream()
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
