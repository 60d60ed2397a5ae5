package dev.redoubt.model.tolerance;

import dev.redoubt.core.tolerance.FaultMix;
import dev.redoubt.model.Expression;
import dev.redoubt.model.FaultModel;
import dev.redoubt.model.IntermittentFaults;
import dev.redoubt.model.check.Findings;
import dev.redoubt.model.value.Amounts;
import dev.redoubt.model.value.Shares;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Evaluates and checks the kinds of fault that one {@code faults} declares. */
public record FaultModelReader(FaultModel declared, Amounts amounts, Findings findings) {
    /** Empty if it is wrong, which has then been reported. */
    public Optional<FaultMix> mix() {
        List<Optional<Double>> given =
                new ArrayList<>(List.of(share(declared.getPermanentShare()), share(declared.getTransientShare())));
        List<Double> failing = new ArrayList<>();
        for (IntermittentFaults kind : declared.getIntermittent()) {
            given.add(share(kind.getShare()));
            failing.add(amounts.positiveFraction(kind.getFailing(), "the share of services that fail")
                    .orElse(1.0));
        }
        double timing = share(declared.getTimingShare()).orElse(0.0);
        return Shares.of(given, declared, "permanent, intermittent and transient faults", findings)
                .map(shares -> new FaultMix(
                        shares.get(0),
                        IntStream.range(0, failing.size())
                                .mapToObj(i -> new FaultMix.Intermittent(shares.get(i + 2), failing.get(i)))
                                .toList(),
                        shares.get(1),
                        timing));
    }

    private Optional<Double> share(@Nullable Expression share) {
        return share == null ? Optional.of(0.0) : amounts.fraction(share, "a share");
    }
}
