package dev.redoubt.cli;

import dev.redoubt.driver.OptionErrors;
import dev.redoubt.dsl.Language;
import dev.redoubt.exchange.DeployedModel;
import dev.redoubt.exchange.Deployment;
import dev.redoubt.exchange.RandomGraph;
import dev.redoubt.exchange.TaskGraph;
import dev.redoubt.model.check.Code;
import dev.redoubt.model.check.Limits;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "generate", description = "Print a model that schedules a random task graph.")
final class GenerateCommand implements Callable<Integer> {
    /** Keeps the text within the size of file that can be read back. */
    private static final int MOST_LISTED_TIMES = 500_000;

    @Option(names = "--tasks", paramLabel = "N", description = "How many tasks (default: 50).")
    private int tasks = 50;

    @Option(
            names = "--ccr",
            paramLabel = "C",
            description = "The mean size of a flow over the mean time of a task (default: 1).")
    private double ccr = 1;

    @Option(names = "--mean-time", paramLabel = "T", description = "The mean time of a task (default: 5).")
    private double meanTime = 5;

    @Option(
            names = "--heterogeneity",
            paramLabel = "H",
            description = "How far a task's time varies by processor: 0 (default) to 0.99.")
    private double heterogeneity;

    @Option(names = "--seed", paramLabel = "N", description = "The seed of random numbers (default: 1).")
    private long seed = 1;

    @Mixin
    private DeploymentOptions options = new DeploymentOptions();

    private final Terminal terminal;

    GenerateCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() {
        OptionErrors.requireRange("--tasks", tasks, 1, Limits.TASKS);
        OptionErrors.requireRange("--ccr", ccr, 0, 1e6);
        OptionErrors.requireRange("--mean-time", meanTime, 1e-12, 1e12);
        OptionErrors.requireRange("--heterogeneity", heterogeneity, 0, 0.99);
        Deployment deployment = options.deployment();
        if (heterogeneity > 0 && tasks * deployment.processors() > MOST_LISTED_TIMES) {
            throw OptionErrors.of(
                    "--heterogeneity",
                    "tasks times processors is above the limit of " + MOST_LISTED_TIMES,
                    Code.TOO_LARGE);
        }
        TaskGraph workload =
                new RandomGraph(tasks, ccr, meanTime, heterogeneity).generate(seed, deployment.processors());
        DeployedModel built = DeployedModel.of(workload, deployment, "generate");
        terminal.out().print(Language.serialize(built.model(), built.remarks()));
        return ExitStatus.SUCCESS;
    }
}
