package dev.redoubt.model.semantics;

import dev.redoubt.model.Link;
import dev.redoubt.model.Processor;
import java.util.List;

/** A platform with its arrays and topologies expanded and its values evaluated. */
public record PlatformInstance(String name, List<ProcessorInstance> processors, List<LinkInstance> links) {
    public PlatformInstance {
        processors = List.copyOf(processors);
        links = List.copyOf(links);
    }

    /** One processor, named like {@code ecu[2]} if it is part of an array. */
    public record ProcessorInstance(Processor declaration, String name, double speed, double failureRate) {}

    /** One medium, named like {@code net:P1-P2} if it is part of a topology; its ends are positions of processors. */
    public record LinkInstance(
            Link declaration, String name, List<Integer> ends, double latency, double bandwidth, double failureRate) {
        public LinkInstance {
            ends = List.copyOf(ends);
        }
    }
}
