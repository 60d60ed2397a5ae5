package dev.redoubt.model.semantics;

import dev.redoubt.core.distribution.Distribution;
import dev.redoubt.model.Link;
import dev.redoubt.model.Processor;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** A platform with its arrays and topologies expanded and its values evaluated. */
public record PlatformInstance(
        String name, List<ProcessorInstance> processors, List<LinkInstance> links, List<RiskInstance> risks) {
    public PlatformInstance {
        processors = List.copyOf(processors);
        links = List.copyOf(links);
        risks = List.copyOf(risks);
    }

    /**
     * One processor, named like {@code ecu[2]} if it is part of an array.
     *
     * @param lifetime as it is given, or else as the failure rate implies; empty if it never fails on its own
     */
    public record ProcessorInstance(
            Processor declaration, String name, double speed, double failureRate, Optional<Distribution> lifetime) {}

    /** A shared risk group; its members map positions of processors to the probability that its event crashes them. */
    public record RiskInstance(String name, double probability, Distribution time, Map<Integer, Double> members) {}

    /** One medium, named like {@code net:P1-P2} if it is part of a topology; its ends are positions of processors. */
    public record LinkInstance(
            Link declaration, String name, List<Integer> ends, double latency, double bandwidth, double failureRate) {
        public LinkInstance {
            ends = List.copyOf(ends);
        }
    }
}
