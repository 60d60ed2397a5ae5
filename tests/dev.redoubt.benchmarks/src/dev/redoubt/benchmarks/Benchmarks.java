package dev.redoubt.benchmarks;

import dev.redoubt.benchmarks.growth.GrowthBenchmark;
import dev.redoubt.benchmarks.multiprocessor.IntervalCoverage;
import dev.redoubt.benchmarks.multiprocessor.SimulationSpeed;
import dev.redoubt.benchmarks.reallocation.AssessmentSpeed;
import dev.redoubt.benchmarks.reallocation.PaperTables;
import dev.redoubt.benchmarks.scheduling.BestBesideBsh;
import dev.redoubt.benchmarks.scheduling.BestSpeed;
import dev.redoubt.benchmarks.scheduling.KnownOptima;
import dev.redoubt.benchmarks.scheduling.PaperExperiment;
import dev.redoubt.benchmarks.scheduling.SchedulingSpeed;
import dev.redoubt.benchmarks.stabilization.ExactSpeed;
import dev.redoubt.benchmarks.stabilization.StepSpeed;
import dev.redoubt.benchmarks.study.StudySpeed;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Runs the named suites, or all. Each prints Markdown on standard output. */
public final class Benchmarks {
    private Benchmarks() {}

    private interface Suite {
        void run() throws Exception;
    }

    public static void main(String[] arguments) throws Exception {
        Map<String, Suite> suites = new LinkedHashMap<>();
        suites.put("study-speed", StudySpeed::run);
        suites.put("best-bsh", BestBesideBsh::run);
        suites.put("best", () -> {
            KnownOptima.run();
            BestSpeed.run();
        });
        suites.put("bsh-paper", PaperExperiment::run);
        suites.put("bsh-speed", SchedulingSpeed::run);
        suites.put("simulation-speed", SimulationSpeed::run);
        suites.put("simulation-coverage", IntervalCoverage::run);
        suites.put("simulation-mixes", IntervalCoverage::mixes);
        suites.put("reallocation-paper", PaperTables::run);
        suites.put("reallocation-speed", AssessmentSpeed::run);
        suites.put("reallocation-coverage", AssessmentSpeed::coverage);
        suites.put("window-exact", ExactSpeed::run);
        suites.put("window-prism", ExactSpeed::besidePrism);
        suites.put("window-simulation", StepSpeed::run);
        suites.put("growth-speed", GrowthBenchmark::speed);
        suites.put("growth-coverage", GrowthBenchmark::coverage);
        if (!suites.keySet().containsAll(List.of(arguments))) {
            System.err.println("The suites are: workbench (name it first), " + String.join(", ", suites.keySet()));
            System.exit(2);
        }
        for (String name : arguments.length == 0 ? suites.keySet() : List.of(arguments)) {
            suites.get(name).run();
        }
    }
}
