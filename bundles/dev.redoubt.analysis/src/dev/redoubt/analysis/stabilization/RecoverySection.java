package dev.redoubt.analysis.stabilization;

import dev.redoubt.analysis.spi.ResultBuilder;
import dev.redoubt.analysis.spi.TableBuilder;
import dev.redoubt.core.units.Unit;
import dev.redoubt.stabilization.Exact;
import dev.redoubt.stabilization.Recovery;
import dev.redoubt.stabilization.Recovery.Trace;
import java.util.Optional;

/** What the program does without faults: closure, convergence and the steps to a legal state. */
final class RecoverySection {
    private final Exact exact;
    private final Recovery recovery;

    RecoverySection(Exact exact) {
        this.exact = exact;
        recovery = exact.recovery();
    }

    void addTo(ResultBuilder result) {
        recovery.steps().ifPresent(steps -> {
            result.metric(steps.mean().asMetric("meanStepsToLegal", "Mean steps to a legal state", Unit.NONE));
            result.metric(
                    steps.worst().asMetric("worstStepsToLegal", "Worst expected steps to a legal state", Unit.NONE));
        });
        result.metric("states", "States", exact.states(), Unit.NONE);
        verdict(result, "closure", "Closure", recovery.escape());
        verdict(result, "convergence", "Convergence with probability 1", recovery.trap());
        verdict(result, "fairConvergence", "Convergence of every fair run", recovery.fairCycle());
        recovery.escape().ifPresent(trace -> {
            result.note("Closure does not hold: a step without a fault leads from a legal state to an illegal one.");
            table(result, "escape", "A step out of the legal states", trace);
        });
        convergence(result);
        if (recovery.trap().isEmpty() && recovery.steps().isEmpty()) {
            result.note("The expected steps to a legal state are finite, but too many to put a bound on.");
        }
        recovery.steps()
                .filter(steps -> steps.worst().value() > 0)
                .ifPresent(steps -> result.note("Recovery is slowest from " + steps.worstState() + "."));
    }

    private void convergence(ResultBuilder result) {
        if (recovery.trap().isPresent()) {
            Trace trap = recovery.trap().get();
            result.note("The program does not stabilize: "
                    + (exact.legalStates() == 0
                            ? "no state is legal."
                            : trap.length() == 0
                                    ? "it deadlocks in an illegal state."
                                    : "it can enter a cycle from which no legal state can be reached.")
                    + " The expected steps to a legal state are infinite.");
            table(result, "counterexample", trap.length() == 0 ? "A deadlock" : "A cycle with no way out", trap);
        } else if (recovery.fairCycle().isPresent()) {
            if (recovery.random()) {
                result.note("The program converges with probability 1, but not for every outcome of its chances.");
            } else {
                result.note("The program converges with probability 1, but does not stabilize under every weakly fair "
                        + "scheduler: one can keep it in a cycle of illegal states for ever.");
                table(
                        result,
                        "counterexample",
                        "A fair cycle",
                        recovery.fairCycle().get());
            }
        } else if (exact.legalStates() == exact.states()) {
            result.note("Every state is legal.");
        } else if (recovery.escape().isEmpty()) {
            result.note("The program is self-stabilizing"
                    + (recovery.mostMoves().isPresent()
                            ? ": under any scheduling it is legal after at most "
                                    + recovery.mostMoves().getAsInt()
                                    + (recovery.mostMoves().getAsInt() == 1 ? " change" : " changes") + " of state."
                            : " under every weakly fair scheduler."));
        }
    }

    private static void verdict(ResultBuilder result, String key, String label, Optional<Trace> counterexample) {
        result.metric(key, label + " (1 if it holds)", counterexample.isEmpty() ? 1 : 0, Unit.NONE);
    }

    private static void table(ResultBuilder result, String key, String title, Trace trace) {
        boolean cut = trace.visits().size() <= trace.length();
        TableBuilder table = new TableBuilder(
                        key, title + (cut ? ", the start of its " + trace.length() + " steps" : ""))
                .column("step", "Step")
                .column("state", "State")
                .column("legal", "Legal")
                .column("commands", "Then runs");
        for (int step = 0; step < trace.visits().size(); step++) {
            Recovery.Visit visit = trace.visits().get(step);
            table.row(step, visit.state(), visit.legal(), visit.commands().isEmpty() ? null : visit.commands());
        }
        result.table(table.buildSummary());
    }
}
