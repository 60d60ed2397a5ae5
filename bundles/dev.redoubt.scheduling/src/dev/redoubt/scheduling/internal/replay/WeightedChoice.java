package dev.redoubt.scheduling.internal.replay;

import java.util.Arrays;
import org.apache.commons.rng.UniformRandomProvider;

/** Things laid end to end by their weights, so that a uniform point picks one in proportion. */
final class WeightedChoice {
    private int[] items = new int[2];
    private double[] ends = new double[2];
    private int size;

    /** Adds an item, unless it has no weight. */
    void add(int item, double weight) {
        if (weight > 0) {
            if (size == items.length) {
                items = Arrays.copyOf(items, 2 * size);
                ends = Arrays.copyOf(ends, 2 * size);
            }
            ends[size] = total() + weight;
            items[size++] = item;
        }
    }

    double total() {
        return size == 0 ? 0 : ends[size - 1];
    }

    /** The item at a point from 0 to the total. */
    int at(double point) {
        int found = Arrays.binarySearch(ends, 0, size, point);
        return items[Math.min(size - 1, found >= 0 ? found : -found - 1)];
    }

    int pick(UniformRandomProvider random) {
        return at(random.nextDouble() * total());
    }
}
