package dev.redoubt.fitting.growth;

import dev.redoubt.core.growth.GrowthModel;
import java.util.List;
import java.util.function.ToDoubleFunction;

/**
 * A number that follows from a curve: a parameter or a forecast.
 *
 * @param timePower 1 for a time, -1 for a rate, 0 for a plain number
 */
record DerivedQuantity(String key, String label, int timePower, ToDoubleFunction<GrowthCurve> formula) {
    static final DerivedQuantity TOTAL_FAULTS =
            new DerivedQuantity("totalFaults", "Faults at the start", 0, GrowthCurve::totalFaults);
    static final DerivedQuantity REMAINING_FAULTS =
            new DerivedQuantity("remainingFaults", "Faults left", 0, GrowthCurve::remainingFaults);
    static final DerivedQuantity FAILURE_RATE =
            new DerivedQuantity("failureRate", "Failure rate", -1, curve -> curve.rate(1));
    static final DerivedQuantity MTTF = new DerivedQuantity("mttf", "MTTF", 1, curve -> 1 / curve.rate(1));
    static final DerivedQuantity INITIAL_RATE =
            new DerivedQuantity("initialRate", "Initial failure rate", -1, curve -> curve.rate(0));
    static final DerivedQuantity RATE = new DerivedQuantity("rate", "Rate", -1, DerivedQuantity::steepness);
    static final DerivedQuantity HAZARD =
            new DerivedQuantity("hazard", "Hazard of a fault", -1, DerivedQuantity::hazard);
    static final DerivedQuantity DECAY = new DerivedQuantity("decay", "Decay", -1, DerivedQuantity::steepness);
    static final DerivedQuantity SHAPE =
            new DerivedQuantity("shape", "Shape", 0, curve -> ((IntensityShape.Warped) curve.shape()).power());
    static final DerivedQuantity SCALE =
            new DerivedQuantity("scale", "Scale", 1, curve -> Math.pow(steepness(curve), -1 / SHAPE.of(curve)));
    static final DerivedQuantity FIRST_FAILURE =
            new DerivedQuantity("scale", "Scale", 1, curve -> Math.pow(curve.expected(1), -1 / SHAPE.of(curve)));
    static final DerivedQuantity REMOVAL_RATE = new DerivedQuantity(
            "removalRate", "Initial removal rate", -1, curve -> curve.expected(1) / (1 - slowing(curve) / 2));
    static final DerivedQuantity REMOVAL_END =
            new DerivedQuantity("removalEnd", "End of removal", 1, curve -> 1 / slowing(curve));

    /** One for each column of parameters. */
    static final List<DerivedQuantity> PARAMETERS =
            List.of(TOTAL_FAULTS, HAZARD, RATE, INITIAL_RATE, SHAPE, SCALE, REMOVAL_RATE, REMOVAL_END, DECAY);

    static List<DerivedQuantity> parameters(GrowthModel model) {
        return switch (model) {
            case JELINSKI_MORANDA -> List.of(TOTAL_FAULTS, HAZARD);
            case GOEL_OKUMOTO, DELAYED_S_SHAPED -> List.of(TOTAL_FAULTS, RATE);
            case MUSA_OKUMOTO -> List.of(INITIAL_RATE, RATE);
            case WEIBULL -> List.of(TOTAL_FAULTS, SHAPE, SCALE);
            case POWER_LAW -> List.of(SHAPE, FIRST_FAILURE);
            case NO_GROWTH -> List.of(INITIAL_RATE);
            case CONSTANT_REMOVAL -> List.of(TOTAL_FAULTS, HAZARD, REMOVAL_RATE);
            case LINEAR_REMOVAL -> List.of(TOTAL_FAULTS, HAZARD, REMOVAL_RATE, REMOVAL_END);
            case EXPONENTIAL_REMOVAL -> List.of(TOTAL_FAULTS, HAZARD, DECAY);
        };
    }

    static DerivedQuantity furtherTesting(double targetRate) {
        return new DerivedQuantity("furtherTesting", "Further testing", 1, curve -> curve.testingUntil(targetRate));
    }

    double of(GrowthCurve curve) {
        return formula.applyAsDouble(curve);
    }

    private static double steepness(GrowthCurve curve) {
        IntensityShape shape = curve.shape() instanceof IntensityShape.Warped warped ? warped.plain() : curve.shape();
        if (shape instanceof IntensityShape.Logarithmic logarithmic) {
            return logarithmic.u();
        }
        return shape instanceof IntensityShape.Delayed delayed ? delayed.u() : ((IntensityShape.Exponential) shape).u();
    }

    private static double hazard(GrowthCurve curve) {
        return curve.rate(0) / curve.totalFaults();
    }

    private static double slowing(GrowthCurve curve) {
        return ((IntensityShape.Slowing) curve.shape()).v();
    }
}
