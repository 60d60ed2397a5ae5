import dev.redoubt.recovery.Version;
import dev.redoubt.software.injection.Subject;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.random.RandomGenerator;

/** Three ways to take a square root, as a subject for campaigns. docs/guides/recovery.md says how to plug it in. */
public final class SquareRoots implements Subject<Double, Double> {
    private static final double TOLERANCE = 1e-9;

    @Override
    public String name() {
        return "squareRoots";
    }

    @Override
    public Double input(RandomGenerator random) {
        return 1 + 99 * random.nextDouble();
    }

    @Override
    public Map<String, Version<Double, Double>> versions() {
        return Map.of(
                "newton", SquareRoots::newton,
                "bisection", SquareRoots::bisection,
                "logarithm", x -> StrictMath.exp(StrictMath.log(x) / 2));
    }

    @Override
    public Map<String, BiFunction<Double, RandomGenerator, Double>> errors() {
        return Map.of("sign", (root, random) -> -root, "bit", SquareRoots::flipBit);
    }

    /** The obvious test, which forgets about the sign. */
    @Override
    public boolean accepts(Double x, Double root) {
        return Math.abs(root * root / x - 1) <= 2 * TOLERANCE;
    }

    @Override
    public boolean isCorrect(Double x, Double root) {
        return agree(Math.sqrt(x), root);
    }

    @Override
    public boolean agree(Double first, Double second) {
        return Math.abs(first / second - 1) <= TOLERANCE;
    }

    private static Double flipBit(Double root, RandomGenerator random) {
        return Double.longBitsToDouble(Double.doubleToLongBits(root) ^ (1L << random.nextInt(63)));
    }

    private static double newton(double x) {
        double root = x;
        for (int step = 0; step < 12; step++) {
            root = (root + x / root) / 2;
        }
        return root;
    }

    private static double bisection(double x) {
        double low = 1;
        double high = x;
        while (high - low > 1e-13) {
            double middle = (low + high) / 2;
            if (middle * middle < x) {
                low = middle;
            } else {
                high = middle;
            }
        }
        return low;
    }
}
