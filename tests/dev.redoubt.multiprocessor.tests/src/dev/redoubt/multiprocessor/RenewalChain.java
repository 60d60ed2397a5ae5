package dev.redoubt.multiprocessor;

/**
 * The exact chain of TMR on three saturated processors with transient faults, until the first failed task. A task takes
 * the time 1 or, with some share, a whole longer time. The state is the time at which a task starts.
 *
 * @param failure the probability that a task fails within the mission
 * @param response the mean time of the tasks that end within it
 */
record RenewalChain(double failure, double response) {
    static RenewalChain of(double faultRate, double share, int length, int time) {
        double[] starts = new double[time + 1];
        starts[0] = 1;
        double failure = 0;
        double tasks = 0;
        double busy = 0;
        for (int now = 0; now < time; now++) {
            for (int service : new int[] {1, length}) {
                if (now + service <= time) {
                    double chance = starts[now] * (service == 1 ? 1 - share : share);
                    double struck = -Math.expm1(-faultRate * service);
                    double fails = struck * struck * (3 - 2 * struck);
                    failure += chance * fails;
                    starts[now + service] += chance * (1 - fails);
                    tasks += chance;
                    busy += chance * service;
                }
            }
        }
        return new RenewalChain(failure, busy / tasks);
    }
}
