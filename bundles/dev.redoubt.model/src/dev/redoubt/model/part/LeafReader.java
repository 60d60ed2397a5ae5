package dev.redoubt.model.part;

import dev.redoubt.core.format.Numbers;
import dev.redoubt.core.tolerance.Block;
import dev.redoubt.core.tolerance.Recovery;
import dev.redoubt.core.units.Dimension;
import dev.redoubt.core.units.Quantity;
import dev.redoubt.core.units.Unit;
import dev.redoubt.model.Analysis;
import dev.redoubt.model.BasicPart;
import dev.redoubt.model.Computation;
import dev.redoubt.model.Expression;
import dev.redoubt.model.GrowthAnalysis;
import dev.redoubt.model.PartKind;
import dev.redoubt.model.RedoubtPackage.Literals;
import dev.redoubt.model.check.Code;
import dev.redoubt.model.check.Findings;
import dev.redoubt.model.value.Amounts;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.jspecify.annotations.Nullable;

/** Evaluates and checks the parts that use no others. */
final class LeafReader {
    private static final double MOST_CHECKPOINTS = 1e12;

    private final Amounts amounts;
    private final Findings findings;

    LeafReader(Amounts amounts, Findings findings) {
        this.amounts = amounts;
        this.findings = findings;
    }

    /** Reads one element of a basic part. The metrics are those that an analysis will have. */
    Optional<PartTemplate> read(BasicPart part, int index, Function<Analysis, Map<String, Dimension>> metrics) {
        checkSource(part);
        GrowthAnalysis growth = part.getGrowth();
        if (growth != null && !growth.eIsProxy() && !metrics.apply(growth).containsKey("failureRate")) {
            findings.add(
                    Code.MISSING_VALUE,
                    part,
                    Literals.BASIC_PART__GROWTH,
                    "'" + growth.getName() + "' gives no failure rate; it needs 'data' or a 'hazard'");
        }
        // In decimal, so that a reliability of 0.999999999 leaves 1e-9 and not 9.99999972e-10.
        double fixed = amounts.fraction(part.getReliability(), "the reliability")
                .map(value -> BigDecimal.ONE.subtract(BigDecimal.valueOf(value)).doubleValue())
                .orElse(share(part.getFailureProbability(), "the probability of failure", 0));
        double rate = amounts.nonNegative(part.getFailureRate(), Dimension.RATE, "the failure rate", 0);
        Optional<Double> time = amounts.read(part.getTime(), Dimension.TIME, "the time of a run")
                .map(Quantity::value);
        double transients = share(part.getTransientShare(), "the share of transient failures", 0);
        double detected = share(part.getDetectedShare(), "the share of detected failures", 0);
        double hangs = share(part.getHangShare(), "the share of hangs", 0);
        if (detected + hangs > 1 + 1e-15) {
            findings.add(
                    Code.BAD_SHARES,
                    part,
                    "'detected' and 'hangs' are shares of the same failures, but sum to "
                            + Unit.PERCENT.format(detected + hangs));
            return Optional.empty();
        }
        if (part.getComponent() != null) {
            return Optional.of(new PartTemplate(
                    part,
                    design -> design.component(part, index, time.orElse(0.0)),
                    Optional.of(new ComponentBlocks.Symptoms(detected, hangs))));
        }
        boolean rated = part.getFailureRate() != null || growth != null;
        return Optional.of(new PartTemplate(part, design -> {
            double failure = rated ? -StrictMath.expm1(-rate * design.exposure(part, time)) : fixed;
            return new Block.Basic(part.getName(), failure, transients, detected, hangs, time.orElse(0.0));
        }));
    }

    /** A part takes its failures from exactly one place. */
    private void checkSource(BasicPart part) {
        List<EObject> given = Stream.<EObject>of(
                        part.getReliability(), part.getFailureProbability(), part.getFailureRate(), part.getGrowth())
                .filter(Objects::nonNull)
                .toList();
        if (part.getComponent() != null) {
            if (!given.isEmpty() || part.getTransientShare() != null) {
                findings.add(
                        Code.CONFLICTING_OPTIONS,
                        part,
                        "'" + part.getName() + "' is a component, and takes its failures and their kinds from that");
            }
            if (part.getKind() != PartKind.HARDWARE) {
                findings.forbid(part.getComponent(), "only 'hardware' can be a component");
            }
        } else if (given.size() != 1) {
            findings.add(
                    given.isEmpty() ? Code.MISSING_VALUE : Code.CONFLICTING_OPTIONS,
                    part,
                    "'" + part.getName()
                            + "' needs exactly one of 'reliability', 'failure probability' and 'failure rate'");
        }
    }

    Optional<PartTemplate> read(Computation part) {
        if (part.getWork() == null || part.getFailureRate() == null) {
            findings.add(Code.MISSING_VALUE, part, "a computation needs its 'work' and its 'failure rate'");
        }
        OptionalDouble work = positive(part.getWork(), "the work");
        double rate = amounts.nonNegative(part.getFailureRate(), Dimension.RATE, "the failure rate", 0);
        OptionalDouble checkpoint = positive(part.getCheckpointTime(), "the time of a checkpoint");
        OptionalDouble interval = positive(part.getInterval(), "the interval");
        Recovery recovery = new Recovery(
                share(part.getCoverage(), "the coverage", 1),
                share(part.getPermanentShare(), "the share of permanent failures", 0),
                share(part.getRetryShare(), "the share that a retry cures", 0),
                time(part.getRetryTime(), "the time of a retry"),
                time(part.getDowntime(), "the downtime"),
                time(part.getRebootTime(), "the time of a reboot"),
                share(part.getReplayShare(), "the share of the time that a replay takes", 1),
                amounts.nonNegative(part.getJournalOverhead(), Dimension.NONE, "the overhead", 0));
        if (work.isEmpty()) {
            return Optional.empty();
        }
        if (interval.isPresent() && work.getAsDouble() / interval.getAsDouble() > MOST_CHECKPOINTS) {
            findings.add(
                    Code.TOO_LARGE,
                    part.getInterval(),
                    "this makes more checkpoints than the limit of " + Numbers.exact(MOST_CHECKPOINTS));
        }
        Block block = new Block.Computation(part.getName(), work.getAsDouble(), rate, checkpoint, interval, recovery);
        return Optional.of(new PartTemplate(part, design -> block));
    }

    double share(@Nullable Expression expression, String what, double byDefault) {
        return amounts.fraction(expression, what).orElse(byDefault);
    }

    double time(@Nullable Expression expression, String what) {
        return amounts.nonNegative(expression, Dimension.TIME, what, 0);
    }

    OptionalDouble positive(@Nullable Expression expression, String what) {
        return amounts.positiveValue(expression, Dimension.TIME, what);
    }
}
