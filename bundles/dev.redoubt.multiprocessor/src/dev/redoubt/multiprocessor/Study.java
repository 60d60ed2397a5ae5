package dev.redoubt.multiprocessor;

import java.util.List;

/** What to find out about a system, and how hard to try. */
public record Study(Horizon horizon, Method method, List<Reward> rewards, Effort effort) {
    public Study {
        rewards = List.copyOf(rewards);
    }

    /**
     * When to stop.
     *
     * @param precision the half-width wanted of the targets' intervals, as a share of their values; 0 to go to a limit
     * @param replications the most missions, or independent runs in the steady state
     * @param budget the most events to simulate
     */
    public record Effort(double precision, List<Measure> targets, long replications, long budget) {
        public Effort {
            targets = List.copyOf(targets);
        }
    }
}
