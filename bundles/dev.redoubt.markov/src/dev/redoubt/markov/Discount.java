package dev.redoubt.markov;

/**
 * How often a chain starts afresh. A run goes on with probability {@code keep} in each step. {@code leak} is the rest,
 * given apart so that a tiny one keeps its digits.
 */
public record Discount(double keep, double leak) {
    public static final Discount NONE = new Discount(1, 0);

    /**
     * For a jump, with probability f in each step, to one of the other N - 1 states, uniformly. With g = f / (N - 1),
     * balance reads (1 + g) x = (1 - f) x P + g, which is a restart from any of the states, uniformly.
     */
    public static Discount ofUniformJumps(double probability, int states) {
        double each = probability == 0 ? 0 : probability / (states - 1);
        return new Discount((1 - probability) / (1 + each), (probability + each) / (1 + each));
    }
}
