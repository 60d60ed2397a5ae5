package dev.redoubt.stabilization.internal.chain;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.redoubt.core.Progress;
import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.Test;

class HeapQuotaTest {
    /** It gives up as soon as it has had to wait. */
    private static final Progress IMPATIENT = () -> true;

    private final HeapQuota heap = new HeapQuota(1e9);

    private String beside(double held, double wanted) {
        return heap.using(held, IMPATIENT, () -> heap.using(wanted, IMPATIENT, () -> "ran"));
    }

    @Test
    void onlyWorkThatDoesNotFitBesideOtherWorkWaits() {
        assertThat(beside(6e8, 3e8)).isEqualTo("ran");
        assertThatThrownBy(() -> beside(6e8, 6e8)).isInstanceOf(CancellationException.class);
        // What failed has given its memory back, and what may need more than all gets all.
        assertThat(beside(0, 5e9)).isEqualTo("ran");
    }
}
