package dev.redoubt.model.semantics;

import dev.redoubt.core.distribution.Distribution;
import dev.redoubt.core.distribution.Exponential;
import dev.redoubt.core.units.Dimension;
import dev.redoubt.core.units.Quantity;
import dev.redoubt.model.Component;
import dev.redoubt.model.Link;
import dev.redoubt.model.Platform;
import dev.redoubt.model.Processor;
import dev.redoubt.model.ProcessorSelection;
import dev.redoubt.model.Topology;
import dev.redoubt.model.semantics.PlatformInstance.LinkInstance;
import dev.redoubt.model.semantics.PlatformInstance.ProcessorInstance;
import dev.redoubt.model.semantics.PlatformInstance.RiskInstance;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jgrapht.alg.util.UnionFind;

/** Expands and checks one platform. */
final class PlatformReader {
    private final Platform platform;
    private final Amounts amounts;
    private final TimeReader times;
    private final Findings findings;
    private final Names names;
    private final Expansion expansion;
    private final List<ProcessorInstance> processors = new ArrayList<>();
    private final List<LinkInstance> links = new ArrayList<>();
    private final List<RiskInstance> risks;
    private boolean complete;

    PlatformReader(Platform platform, Amounts amounts, TimeReader times, Findings findings) {
        this.times = times;
        this.platform = platform;
        this.amounts = amounts;
        this.findings = findings;
        names = new Names(findings);
        expansion = new Expansion(platform.getProcessors(), "processors", Limits.PROCESSORS, names, amounts, findings);
        complete = expansion.isComplete();
        platform.getProcessors().forEach(this::read);
        platform.getLinks().forEach(this::read);
        risks = new RiskReader(expansion, amounts, times, findings).read(platform);
    }

    PlatformInstance instance() {
        return new PlatformInstance(platform.getName(), processors, links, risks);
    }

    Expansion expansion() {
        return expansion;
    }

    /** Reports the first processor that the first one cannot reach, unless an earlier fault may be the cause. */
    void checkConnected() {
        if (!complete || processors.isEmpty()) {
            return;
        }
        UnionFind<Integer> parts =
                new UnionFind<>(IntStream.range(0, processors.size()).boxed().collect(Collectors.toSet()));
        links.forEach(link -> link.ends().forEach(end -> parts.union(link.ends().get(0), end)));
        IntStream.range(1, processors.size())
                .filter(position -> !parts.inSameSet(0, position))
                .mapToObj(processors::get)
                .findFirst()
                .ifPresent(apart -> findings.add(
                        Code.DISCONNECTED_PLATFORM,
                        apart.declaration(),
                        "platform '" + platform.getName() + "' is not connected: no links lead from '"
                                + processors.get(0).name() + "' to '" + apart.name() + "'"));
    }

    private void read(Processor processor) {
        double speed = amounts.divisor(processor.getSpeed(), Dimension.NONE, "the speed")
                .map(Quantity::value)
                .orElse(1.0);
        double failureRate = amounts.nonNegative(processor.getFailureRate(), Dimension.RATE, "the failure rate", 0);
        Optional<Distribution> lifetime = times.failureTime(processor.getLifetime(), "the lifetime")
                .or(() -> Double.isFinite(1 / failureRate) && failureRate > 0
                        ? Optional.of(new Exponential(1 / failureRate))
                        : Optional.empty());
        for (int position : expansion.all(processor)) {
            processors.add(new ProcessorInstance(processor, expansion.name(position), speed, failureRate, lifetime));
        }
    }

    private void read(Link link) {
        double latency = amounts.nonNegative(link.getLatency(), Dimension.TIME, "the latency", 0);
        double bandwidth = amounts.divisor(link.getBandwidth(), Dimension.BANDWIDTH, "the bandwidth")
                .map(Quantity::value)
                .orElse(1.0);
        double failureRate = amounts.nonNegative(link.getFailureRate(), Dimension.RATE, "the failure rate", 0);
        boolean shared = link.getTopology() == Topology.LINK || link.getTopology() == Topology.BUS;
        boolean unique = names.claim(link.getName(), link);
        List<List<Integer>> media = media(link.getTopology(), ends(link));
        if (links.size() + media.size() > Limits.LINKS) {
            findings.add(Code.TOO_LARGE, link, "there are more links than the limit of " + Limits.LINKS);
            complete = false;
            return;
        }
        for (List<Integer> ends : media) {
            String name = shared
                    ? link.getName()
                    : link.getName() + ":" + expansion.name(ends.get(0)) + "-" + expansion.name(ends.get(1));
            unique = unique && (shared || names.claim(name, link));
            links.add(new LinkInstance(link, name, ends, latency, bandwidth, failureRate));
        }
    }

    private List<Integer> ends(Link link) {
        Set<Integer> ends = new LinkedHashSet<>();
        boolean sound = true;
        for (ProcessorSelection selection : link.getEnds()) {
            Optional<List<Integer>> selected = expansion.select(selection.getProcessor(), selection);
            sound &= selected.isPresent();
            for (int end : selected.orElse(List.of())) {
                if (!ends.add(end)) {
                    findings.add(
                            Code.BAD_LINK,
                            selection,
                            "'" + link.getName() + "' already connects '" + expansion.name(end) + "'");
                    sound = false;
                    break;
                }
            }
        }
        if (sound && ends.size() < 2 && link.getTopology() == Topology.LINK) {
            findings.add(Code.BAD_LINK, link, "a link connects at least two processors");
        }
        complete &= sound;
        return List.copyOf(ends);
    }

    /** The ends of each medium. One processor needs none, so that the size of an array can be swept down to 1. */
    private static List<List<Integer>> media(Topology topology, List<Integer> ends) {
        int count = ends.size();
        if (count < 2) {
            return List.of();
        }
        return switch (topology) {
            case LINK, BUS -> List.of(ends);
            case STAR ->
                ends.stream().skip(1).map(leaf -> List.of(ends.get(0), leaf)).toList();
            case RING ->
                IntStream.range(0, count == 2 ? 1 : count)
                        .mapToObj(i -> List.of(ends.get(i), ends.get((i + 1) % count)))
                        .toList();
            case MESH ->
                IntStream.range(0, count)
                        .boxed()
                        .flatMap(i -> ends.stream().skip(i + 1L).map(other -> List.of(ends.get(i), other)))
                        .toList();
        };
    }

    /** Warns of each component without a failure rate, for an analysis that it would flatter. */
    static void checkFailureRates(List<? extends Component> components, Findings findings) {
        for (Component component : components) {
            if (component.getFailureRate() == null) {
                String advice = "write 'failure rate 0' if that is meant";
                findings.add(
                        Code.NO_FAILURE_RATE,
                        component,
                        "'" + component.getName() + "' has no failure rate, so it never fails; " + advice);
            }
        }
    }
}
