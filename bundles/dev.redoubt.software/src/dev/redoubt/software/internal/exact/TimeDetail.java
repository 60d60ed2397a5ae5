package dev.redoubt.software.internal.exact;

/** How much of a block's distribution of times the blocks around it need. */
enum TimeDetail {
    /** Only sums lie around it. */
    MEAN(0),
    /** A phase waits for its slowest member. If there are too many times, bounds will do. */
    SHAPE(300),
    /** A watchdog decides on it. */
    ALL(Integer.MAX_VALUE);

    private final int mostCases;

    TimeDetail(int mostCases) {
        this.mostCases = mostCases;
    }

    <S> StateTimeDistribution<S> reduce(StateTimeDistribution<S> spread) {
        return spread.size() > mostCases ? spread.blurred() : spread;
    }
}
