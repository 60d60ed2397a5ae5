package dev.redoubt.core.program;

import java.util.List;

/**
 * A variable or register of one process.
 *
 * @param name as a user would write it, such as {@code process[2].d}
 * @param owner the index of the only process that may write it
 * @param labels the names of the values from the least up, or none if they are plain integers
 */
public record Variable(String name, int owner, int least, int greatest, List<String> labels) {
    public Variable {
        labels = List.copyOf(labels);
        if (least > greatest) {
            throw new IllegalArgumentException(name + " has no values");
        }
    }

    /** The number of its values. */
    public long size() {
        return greatest - (long) least + 1;
    }

    /** One of its values, as a user would write it. */
    public String show(int value) {
        return labels.isEmpty() || value < least || value > greatest
                ? String.valueOf(value)
                : labels.get(value - least);
    }
}
