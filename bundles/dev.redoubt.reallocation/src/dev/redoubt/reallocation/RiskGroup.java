package dev.redoubt.reallocation;

import dev.redoubt.core.distribution.Distribution;
import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;

/**
 * An event that crashes each of its members with some probability, independently, and all at one random time.
 *
 * @param members from the position of a server to that probability
 */
public record RiskGroup(String name, double probability, Distribution time, Map<Integer, Double> members) {
    public RiskGroup {
        members = Collections.unmodifiableMap(new TreeMap<>(members));
        if (!(probability >= 0 && probability <= 1)
                || !members.values().stream().allMatch(hit -> hit >= 0 && hit <= 1)) {
            throw new IllegalArgumentException("the probabilities of " + name + " must be from 0 to 1");
        }
    }

    /** The probability that the event crashes a server. */
    public double hit(int server) {
        return members.getOrDefault(server, 0.0);
    }
}
