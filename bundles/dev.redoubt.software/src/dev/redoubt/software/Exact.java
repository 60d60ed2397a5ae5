package dev.redoubt.software;

import dev.redoubt.core.Progress;
import dev.redoubt.core.estimation.Estimate;
import dev.redoubt.core.tolerance.Design;
import dev.redoubt.software.internal.exact.CaseEnumerator;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * The outcomes of a design as sums over its cases. Each probability is a sum of positive terms, so a tiny one keeps its
 * digits. Where there are too many cases the least likely are left out, and the intervals bound what they could add.
 */
public final class Exact {
    private static final int USUAL_CASES = 3000;
    private static final int STEP = 10;
    private static final double CLOSE_ENOUGH = 1e-6;

    private Exact() {}

    /**
     * Evaluates one demand.
     *
     * @throws NoAnswerException if even the likeliest cases are too much work, if a watchdog guards a computation, or
     *     if a computation practically never ends
     */
    public static Outcomes of(Design design, Progress progress) {
        Optional<Outcomes> usual = new CaseEnumerator(design, USUAL_CASES, progress).outcomes();
        if (usual.isPresent()) {
            return isClose(usual.get())
                    ? usual.get()
                    : new CaseEnumerator(design, USUAL_CASES * STEP, progress)
                            .outcomes()
                            .orElse(usual.get());
        }
        return new CaseEnumerator(design, USUAL_CASES / STEP, progress)
                .outcomes()
                .orElseThrow(() -> new NoAnswerException("'" + design.name() + "' has too many cases for the exact"
                        + " method. Join some of its parts into one, or use 'method simulation'."));
    }

    private static boolean isClose(Outcomes outcomes) {
        return outcomes.unreliability().precision() <= CLOSE_ENOUGH
                && Stream.of(outcomes.detected(), outcomes.undetected(), outcomes.hung())
                        .filter(each -> each.low() > 0)
                        .mapToDouble(Estimate::precision)
                        .allMatch(precision -> precision <= CLOSE_ENOUGH);
    }
}
