package dev.redoubt.scheduling.internal.best;

/**
 * Chooses the processor of a flow's routing operation, once both its tasks have theirs. Girault and Kalla (2009) bring
 * these operations in with section 3.6, and leave their place open.
 */
final class RoutingPlacer {
    private final SearchProblem instance;
    private final int safest;

    RoutingPlacer(SearchProblem instance) {
        this.instance = instance;
        int best = 0;
        for (int processor = 1; processor < instance.processors; processor++) {
            if (instance.exposure[processor] < instance.exposure[best]) {
                best = processor;
            }
        }
        safest = best;
    }

    /**
     * A processor with replicas of both tasks saves two transfers. A lone target must get every copy itself, or the
     * last transfer would have no spare. Otherwise the source that ends last is best, since its copy need not travel.
     *
     * @param ends of the source's replicas
     * @param sheltered whether safety from risks comes before all that
     */
    int choose(int flow, Placement source, double[] ends, Placement target, boolean sheltered) {
        if (instance.pinnedRouters[flow] >= 0) {
            return instance.pinnedRouters[flow];
        }
        if (source.replicas() == 1) {
            return source.processors[0];
        }
        if (target.replicas() == 1) {
            return target.processors[0];
        }
        int last = 0;
        int lastShared = -1;
        for (int branch = 0; branch < source.replicas(); branch++) {
            if (ends[branch] > ends[last]) {
                last = branch;
            }
            if (target.branchOn(source.processors[branch]) >= 0
                    && (lastShared < 0 || ends[branch] > ends[lastShared])) {
                lastShared = branch;
            }
        }

        int router = source.processors[lastShared < 0 ? last : lastShared];
        return sheltered ? safer(safer(safer(router, source.processors), target.processors), safest) : router;
    }

    private int safer(int router, int... others) {
        int best = router;
        for (int other : others) {
            if (instance.exposure[other] < instance.exposure[best]) {
                best = other;
            }
        }
        return best;
    }
}
