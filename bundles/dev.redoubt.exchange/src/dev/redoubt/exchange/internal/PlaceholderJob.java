package dev.redoubt.exchange.internal;

import dev.redoubt.exchange.DeployedModel;
import dev.redoubt.model.Allocation;
import dev.redoubt.model.Assessment;
import dev.redoubt.model.FixedTime;
import dev.redoubt.model.Job;
import dev.redoubt.model.Platform;
import dev.redoubt.model.ReallocationPolicy;
import dev.redoubt.model.RedoubtFactory;
import dev.redoubt.model.ServiceTime;
import java.util.ArrayList;
import java.util.List;

/** Gives the model of a topology a job and its assessment, since networks of servers are what those are for. */
public final class PlaceholderJob {
    private static final RedoubtFactory NEW = RedoubtFactory.eINSTANCE;
    private static final int TASKS_PER_PROCESSOR = 100;

    private PlaceholderJob() {}

    /** All tasks wait at the first processor, and are spread over the links. */
    public static DeployedModel addTo(DeployedModel deployed) {
        Platform platform = deployed.model().getDeclarations().stream()
                .filter(Platform.class::isInstance)
                .map(Platform.class::cast)
                .findFirst()
                .orElseThrow();
        Assessment assessment = NEW.createAssessment();
        assessment.setName("service");
        assessment.setJob(job(platform));
        assessment.setPolicy(ReallocationPolicy.SPEED);
        deployed.model().getDeclarations().addAll(List.of(assessment.getJob(), assessment));
        List<String> remarks = new ArrayList<>(deployed.remarks());
        remarks.add(
                "The job is a placeholder too. Add a 'risk' to the platform for processors that can fail together.");
        return new DeployedModel(deployed.model(), remarks);
    }

    private static Job job(Platform platform) {
        FixedTime time = NEW.createFixedTime();
        time.setValue(ModelBuilder.number(10, "s"));
        ServiceTime service = NEW.createServiceTime();
        service.setTime(time);

        Allocation tasks = NEW.createAllocation();
        tasks.setCount(ModelBuilder.number(
                TASKS_PER_PROCESSOR * platform.getProcessors().size(), ""));
        tasks.getProcessors().add(ModelBuilder.select(platform.getProcessors().get(0)));

        Job job = NEW.createJob();
        job.setName("work");
        job.setPlatform(platform);
        job.getServices().add(service);
        job.getAllocations().add(tasks);
        job.setSize(ModelBuilder.number(10, "MB"));
        return job;
    }
}
