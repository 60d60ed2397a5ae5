package dev.redoubt.analysis.software;

import dev.redoubt.analysis.spi.ExecutionSite;
import dev.redoubt.core.Progress;
import dev.redoubt.core.estimation.Estimate;
import dev.redoubt.core.format.Numbers;
import dev.redoubt.core.tolerance.Block.Computation;
import dev.redoubt.core.tolerance.Design;
import dev.redoubt.software.Checkpointing;
import dev.redoubt.software.Exact;
import dev.redoubt.software.Outcomes;
import dev.redoubt.software.Simulation;
import java.util.Optional;

/** The method of an {@code evaluate} analysis. */
sealed interface SchemeSolver {
    Outcomes outcomes(Design design, Progress progress);

    Estimate completionTime(Computation computation, Progress progress);

    /** What a reader must know of outcomes that are less precise than the method should make them. */
    Optional<String> caveat(String name, Design design, Outcomes outcomes);

    boolean isExact();

    /** {@code method exact}: sums over cases. */
    record Enumeration() implements SchemeSolver {
        @Override
        public Outcomes outcomes(Design design, Progress progress) {
            return Exact.of(design, progress);
        }

        @Override
        public Estimate completionTime(Computation computation, Progress progress) {
            return Estimate.exact(Checkpointing.of(computation).completionTime());
        }

        @Override
        public Optional<String> caveat(String name, Design design, Outcomes outcomes) {
            double leftOut =
                    outcomes.unreliability().high() - outcomes.unreliability().low();
            return leftOut > 0
                    ? Optional.of("'" + name + "' has too many cases to follow them all. Those left out have the"
                            + " probability " + Numbers.rounded(leftOut, 2)
                            + " together, and count as failures of every kind.")
                    : Optional.empty();
        }

        @Override
        public boolean isExact() {
            return true;
        }
    }

    /** {@code method simulation}: plays demands through. */
    record MonteCarlo(Simulation simulation, ExecutionSite site) implements SchemeSolver {
        @Override
        public Outcomes outcomes(Design design, Progress progress) {
            return simulation.of(design, site, progress);
        }

        @Override
        public Estimate completionTime(Computation computation, Progress progress) {
            return simulation.completionTime(computation, site, progress);
        }

        @Override
        public Optional<String> caveat(String name, Design design, Outcomes outcomes) {
            return simulation.isPrecise(design, outcomes)
                    ? Optional.empty()
                    : Optional.of("For '" + name + "' the precision that was asked for was not reached; the intervals"
                            + " show what was. A larger 'budget' can help, and 'method exact' needs none.");
        }

        @Override
        public boolean isExact() {
            return false;
        }
    }
}
