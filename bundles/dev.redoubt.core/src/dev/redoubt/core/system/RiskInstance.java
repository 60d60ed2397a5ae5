package dev.redoubt.core.system;

import dev.redoubt.core.distribution.Distribution;
import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;

/** A shared risk group; its members map positions of processors to the probability that its event crashes them. */
public record RiskInstance(String name, double probability, Distribution time, Map<Integer, Double> members) {
    public RiskInstance {
        members = Collections.unmodifiableMap(new TreeMap<>(members));
    }
}
