package dev.redoubt.analysis.software;

import dev.redoubt.analysis.spi.Trend;
import dev.redoubt.core.result.Metric;
import dev.redoubt.core.result.Metric.Interval;
import dev.redoubt.core.result.Omission;
import dev.redoubt.core.system.Feature;
import dev.redoubt.core.tolerance.Block;
import dev.redoubt.core.tolerance.Design;
import dev.redoubt.core.tolerance.Recovery;
import dev.redoubt.core.tolerance.Vote;
import dev.redoubt.model.part.DesignInstance;
import dev.redoubt.model.part.PartInstance;
import dev.redoubt.model.part.PartInstance.Option;
import dev.redoubt.software.NoAnswerException;
import dev.redoubt.software.Outcomes;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * The parts of a design that are taken to notice every failure only because the model gives them no coverage. The same
 * design with a coverage of 0 bounds what that can hide.
 */
final class UnstatedCoverage {
    private final Design design;
    private final Map<Integer, Block> blind = new TreeMap<>();
    private final boolean blockDiagram;

    /** The design is the evaluation's first, with its fitted rates. */
    UnstatedCoverage(EvaluationSetup setup, Design design) {
        DesignInstance instance = setup.designs().get(0);
        this.design = design;
        Map<String, PartInstance> parts = new HashMap<>();
        instance.parts().forEach(part -> parts.put(part.name(), part));
        BitSet wrong = Assumptions.canBeWrong(design);
        for (int position = 0; position <= design.top(); position++) {
            Block block = design.block(position);
            PartInstance part = parts.get(block.name());
            if (part == null || !part.unstated().contains(Option.COVERAGE)) {
                continue;
            }
            if (part.lacks(Option.COVERAGE, "parallel", "standby")
                    && block instanceof Block.Redundant own
                    && (own.commonMode() > 0 || own.members().stream().anyMatch(wrong::get))) {
                blind.put(position, own.judged(new Vote.Acceptance(0), own.adjudication()));
            } else if (part.keyword().equals("watchdog") && block instanceof Block.Watchdog own) {
                blind.put(position, new Block.Watchdog(own.name(), own.member(), own.timeout(), 0));
            } else if (block instanceof Block.Computation own && own.failureRate() > 0) {
                Recovery how = own.recovery();
                blind.put(
                        position,
                        new Block.Computation(
                                own.name(),
                                own.work(),
                                own.failureRate(),
                                own.checkpointTime(),
                                own.interval(),
                                new Recovery(
                                        0,
                                        how.permanent(),
                                        how.retried(),
                                        how.retryTime(),
                                        how.downtime(),
                                        how.rebootTime(),
                                        how.replay(),
                                        how.overhead())));
            }
        }
        boolean garbles = setup.system().stream()
                .anyMatch(system -> instance.runAsParts().stream()
                        .anyMatch(position ->
                                system.platform().component(position).failures().givesWrongResults()));
        blockDiagram = !garbles
                && blind.values().stream().allMatch(Block.Redundant.class::isInstance)
                && instance.parts().stream()
                        .filter(part ->
                                Set.of("version", "hardware", "operator").contains(part.keyword()))
                        .allMatch(part -> part.unstated().contains(Option.DETECTION))
                && design.blocks().stream()
                        .noneMatch(block -> block instanceof Block.Redundant own && own.commonMode() > 0);
    }

    /** Whether there is no such part that has a failure to notice. */
    boolean isHarmless() {
        return blind.isEmpty();
    }

    /**
     * The omission, given the metrics and a method. Where nothing says how a part fails, the design is a block diagram,
     * which tells working from failed and no more; the probability of working then stands.
     */
    Omission omission(List<Metric> metrics, Function<Design, Outcomes> method) {
        List<Block> blocks = new ArrayList<>(design.blocks());
        blind.forEach(blocks::set);
        Map<String, Interval> ranges = Trend.ranges(
                metrics,
                key -> Set.of("detected", "undetected", "hung").contains(key)
                                || (!blockDiagram
                                        && Set.of("correct", "unreliability").contains(key))
                        ? Trend.EITHER
                        : Trend.NONE);
        try {
            Outcomes worst = method.apply(new Design(blocks));
            for (Metric metric : metrics) {
                Stream.of(Measure.values())
                        .filter(measure -> measure.key().equals(metric.key()) && measure != Measure.DETECTED)
                        .forEach(measure -> ranges.computeIfPresent(
                                metric.key(),
                                (key, open) -> metric.range()
                                        .hull(measure.metric(worst).range())));
            }
            // A detected failure is a failure, whichever way the coverage moves it.
            double most = Math.max(
                    worst.unreliability().high(),
                    metrics.stream()
                            .filter(metric -> metric.key().equals("detected"))
                            .mapToDouble(metric -> metric.range().high())
                            .sum());
            ranges.computeIfPresent("detected", (key, open) -> new Interval(0, most));
        } catch (NoAnswerException e) {
            ranges.replaceAll((key, open) -> new Interval(0, 1));
        }
        return new Omission(
                Omission.DEFAULT,
                "the failures that could slip past "
                        + Feature.listed(blind.values().stream()
                                .map(Block::name)
                                .distinct()
                                .toList()),
                "The default is optimistic. Write a 'coverage': 100 % if it misses none, 0 if nothing tests"
                        + " the results.",
                false,
                ranges);
    }
}
