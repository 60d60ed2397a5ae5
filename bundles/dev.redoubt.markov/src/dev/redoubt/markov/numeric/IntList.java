package dev.redoubt.markov.numeric;

import java.util.Arrays;

/** A list of unboxed integers that also serves as a stack. */
public final class IntList {
    private int[] items = new int[4];
    private int size;

    public int size() {
        return size;
    }

    public int get(int index) {
        return items[index];
    }

    public void set(int index, int item) {
        items[index] = item;
    }

    public void add(int item) {
        if (size == items.length) {
            items = Arrays.copyOf(items, (int) Math.min(Integer.MAX_VALUE - 8, size * 3L / 2));
        }
        items[size++] = item;
    }

    public int last() {
        return items[size - 1];
    }

    public int pop() {
        return items[--size];
    }

    public void clear() {
        size = 0;
    }

    public int[] toArray() {
        return Arrays.copyOf(items, size);
    }
}
