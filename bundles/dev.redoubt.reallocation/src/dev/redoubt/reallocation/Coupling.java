package dev.redoubt.reallocation;

import java.util.Arrays;
import java.util.stream.DoubleStream;

/** How an event crashes servers. Either way it crashes as many on average. */
public enum Coupling {
    /** Its members, all at one time. */
    CORRELATED,
    /** Any server, each as likely as the others and at a time of its own. */
    INDEPENDENT;

    /** The probability that an event crashes each of so many servers. */
    public double[] hits(RiskGroup event, int servers) {
        double[] hits = new double[servers];
        event.members().forEach((server, hit) -> hits[server] = hit);
        if (this == INDEPENDENT) {
            Arrays.fill(hits, DoubleStream.of(hits).sum() / servers);
        }
        return hits;
    }
}
