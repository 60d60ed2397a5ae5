package dev.redoubt.model.system;

import dev.redoubt.core.system.Failures;
import dev.redoubt.core.tolerance.FaultMix;
import dev.redoubt.core.units.Dimension;
import dev.redoubt.model.Component;
import dev.redoubt.model.Device;
import dev.redoubt.model.FaultModel;
import dev.redoubt.model.Link;
import dev.redoubt.model.Processor;
import dev.redoubt.model.RandomTime;
import dev.redoubt.model.check.Findings;
import dev.redoubt.model.tolerance.FaultModelReader;
import dev.redoubt.model.value.Amounts;
import dev.redoubt.model.value.TimeReader;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/** Evaluates how a component fails. The options are the same for all, but each class of the metamodel holds its own. */
record FailureReader(Amounts amounts, TimeReader times, Findings findings) {
    Failures read(Component component) {
        Optional<FaultModel> kinds = Optional.ofNullable(faults(component)).filter(declared -> !declared.eIsProxy());
        Optional<FaultMix> mix = kinds.flatMap(declared -> new FaultModelReader(declared, amounts, findings).mix());
        double rate = amounts.nonNegative(component.getFailureRate(), Dimension.RATE, "the failure rate", 0);
        return new Failures(
                component.getFailureRate() == null ? OptionalDouble.empty() : OptionalDouble.of(rate),
                mix,
                mix.isPresent()
                        && kinds.orElseThrow().getTimingShare() != null
                        && mix.get().timing() < 1,
                times.failureTime(lifetime(component), "the lifetime"),
                amounts.fraction(component.getFailureProbability(), "the probability of failure")
                        .orElse(0.0));
    }

    private static @Nullable FaultModel faults(Component component) {
        if (component instanceof Processor processor) {
            return processor.getFaults();
        }
        return component instanceof Link link ? link.getFaults() : ((Device) component).getFaults();
    }

    private static @Nullable RandomTime lifetime(Component component) {
        if (component instanceof Processor processor) {
            return processor.getLifetime();
        }
        return component instanceof Link link ? link.getLifetime() : ((Device) component).getLifetime();
    }
}
