package dev.redoubt.markov.numeric;

import java.util.Arrays;

/** A growing list of numbers, each with an index: a sparse vector. An index may occur more than once. */
public final class SparseVector {
    private int[] indices = new int[2];
    private double[] values = new double[2];
    private int size;

    public int size() {
        return size;
    }

    public int index(int entry) {
        return indices[entry];
    }

    public double value(int entry) {
        return values[entry];
    }

    public void add(int index, double value) {
        if (size == indices.length) {
            int capacity = Math.addExact(size, size / 2 + 1);
            indices = Arrays.copyOf(indices, capacity);
            values = Arrays.copyOf(values, capacity);
        }
        indices[size] = index;
        values[size++] = value;
    }

    public void increase(int entry, double amount) {
        values[entry] += amount;
    }

    /** The last entry takes its place. */
    public void remove(int entry) {
        indices[entry] = indices[--size];
        values[entry] = values[size];
    }

    public void clear() {
        size = 0;
    }

    /** The first entry with an index, or -1. */
    public int find(int index) {
        for (int entry = 0; entry < size; entry++) {
            if (indices[entry] == index) {
                return entry;
            }
        }
        return -1;
    }

    public boolean sameAs(SparseVector other) {
        return Arrays.equals(indices, 0, size, other.indices, 0, other.size)
                && Arrays.equals(values, 0, size, other.values, 0, other.size);
    }

    public SparseVector copy() {
        SparseVector copy = new SparseVector();
        copy.indices = Arrays.copyOf(indices, size);
        copy.values = Arrays.copyOf(values, size);
        copy.size = size;
        return copy;
    }

    public double total() {
        return KahanSum.of(values, 0, size);
    }

    /** Replaces the entries by their combinations with those of a factor: indices add up, and values multiply. */
    public void combine(SparseVector factor) {
        int old = size;
        int combined = Math.multiplyExact(old, factor.size);
        if (combined > indices.length) {
            indices = Arrays.copyOf(indices, combined);
            values = Arrays.copyOf(values, combined);
        }
        for (int copy = factor.size - 1; copy >= 0; copy--) {
            int shift = factor.indices[copy];
            double weight = factor.values[copy];
            for (int entry = 0; entry < old; entry++) {
                indices[copy * old + entry] = indices[entry] + shift;
                values[copy * old + entry] = values[entry] * weight;
            }
        }
        size = combined;
    }
}
