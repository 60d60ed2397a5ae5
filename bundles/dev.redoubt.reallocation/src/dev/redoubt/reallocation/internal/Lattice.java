package dev.redoubt.reallocation.internal;

import dev.redoubt.core.distribution.Distribution;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoublePredicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.transform.DftNormalization;
import org.apache.commons.math3.transform.FastFourierTransformer;
import org.apache.commons.math3.transform.TransformType;

/**
 * A random time whose values are evenly spaced. A value between two points is shared between them so that the mean is
 * kept, which makes the error of a smooth function fall with the square of the step. Steps are powers of two, so any
 * two lattices have a common one; a constant has the step 0 and is exact.
 */
public final class Lattice {
    /** Tails below this are the rounding errors of the Fourier transform. */
    private static final double LEAST_TAIL = 1e-13;

    private final double origin;
    private final double step;
    private final double[] mass;
    private final DiscretizationError error;

    private Lattice(double origin, double step, double[] mass, DiscretizationError error) {
        this.origin = origin;
        this.step = mass.length == 1 ? 0 : step;
        this.mass = mass;
        this.error = error;
    }

    /** A time that is taken with a probability in proportion to its weight. */
    record Part(double weight, Lattice time) {}

    static Lattice constant(double value) {
        return new Lattice(value, 0, new double[] {1}, new DiscretizationError(0, 0, 0, value, value));
    }

    /** A distribution on at most about so many points, without tails of the given probability. */
    static Lattice of(Distribution time, int points, double tail) {
        if (time.variance() == 0) {
            return constant(time.mean());
        }
        double cut = Math.max(tail, LEAST_TAIL);
        double low = Math.max(0, Math.nextDown(first(x -> time.below(x) > cut)));
        double width = Math.max(first(x -> time.tail(x) <= cut) - low, time.mean() * 1e-9);
        double step = stepFor(width, points);
        double[] mass = new double[(int) Math.ceil(width / step) + 1];
        double excess = time.excess(low);
        double above = 1;
        for (int k = 1; k < mass.length; k++) {
            double next = time.excess(low + k * step);
            double meanTail = Math.max(0, Math.min(above, (excess - next) / step));
            mass[k - 1] = above - meanTail;
            above = meanTail;
            excess = next;
        }
        mass[mass.length - 1] = above;
        double stray = time.below(low) + time.tail(low + (mass.length - 1) * step);
        return new Lattice(
                low,
                step,
                mass,
                reach(time).plus(new DiscretizationError(stray, excess + low * time.below(low), step * step)));
    }

    /** How far a distribution reaches, with no other error. */
    static DiscretizationError reach(Distribution time) {
        return new DiscretizationError(
                0,
                0,
                0,
                first(x -> time.tail(x) <= DiscretizationError.RARE),
                first(x -> time.tail(x) <= DiscretizationError.RAREST));
    }

    /** One of several times, at least one of which has a weight. */
    static Lattice mixture(List<Part> all, int points) {
        List<Part> parts = all.stream().filter(part -> part.weight() > 0).toList();
        if (parts.size() == 1) {
            return parts.get(0).time();
        }
        double start = Double.POSITIVE_INFINITY;
        double end = 0;
        double step = 0;
        double total = 0;
        for (Part part : parts) {
            start = Math.min(start, part.time().origin);
            end = Math.max(end, part.time().last());
            step = Math.max(step, part.time().step);
            total += part.weight();
        }
        step = Math.max(step, stepFor(end - start, points));
        double[] mass = new double[0];
        DiscretizationError error = new DiscretizationError(0, 0, 0);
        for (Part part : parts) {
            Lattice time = part.time().on(start, step);
            mass = Arrays.copyOf(mass, Math.max(mass.length, time.size()));
            for (int k = 0; k < time.size(); k++) {
                mass[k] += part.weight() / total * time.mass[k];
            }
            error = error.or(time.error, part.weight() / total);
        }
        return new Lattice(start, step, mass, error);
    }

    private static double stepFor(double width, int points) {
        return Math.scalb(2.0, Math.getExponent(width / points));
    }

    /** The least time for which a rising condition holds. Doubles that are not negative sort like their bits. */
    private static double first(DoublePredicate holds) {
        long low = 0;
        long high = Double.doubleToLongBits(1e200);
        while (low < high) {
            long middle = (low + high) >>> 1;
            if (holds.test(Double.longBitsToDouble(middle))) {
                high = middle;
            } else {
                low = middle + 1;
            }
        }
        return Double.longBitsToDouble(low);
    }

    /** The sum with an independent time, cut and coarsened as in {@link #of}. */
    Lattice plus(Lattice other, int points, double tail) {
        if (step == 0 || other.step == 0) {
            return new Lattice(
                    origin + other.origin, step + other.step, step == 0 ? other.mass : mass, error.plus(other.error));
        }
        double common = Math.max(step, other.step);
        Lattice a = on(origin, common);
        Lattice b = other.on(other.origin, common);
        Lattice sum = new Lattice(a.origin + b.origin, common, convolve(a.mass, b.mass), a.error.plus(b.error))
                .trimmed(Math.max(tail, LEAST_TAIL));
        return sum.mass.length > points + 1 ? sum.on(sum.origin, 2 * common) : sum;
    }

    /** The later of this and an independent time. */
    Lattice max(Lattice other) {
        if (origin >= other.last() || other.origin >= last()) {
            Lattice later = origin >= other.last() ? this : other;
            return new Lattice(later.origin, later.step, later.mass, error.plus(other.error));
        }
        double start = Math.max(origin, other.origin);
        double common = Math.max(step, other.step);
        Lattice a = on(start, common);
        Lattice b = other.on(start, common);
        double[] result = new double[Math.max(a.size(), b.size())];
        double belowA = 0;
        double belowB = 0;
        for (int k = 0; k < result.length; k++) {
            double atA = k < a.size() ? a.mass[k] : 0;
            double atB = k < b.size() ? b.mass[k] : 0;
            belowB += atB;
            result[k] = atA * belowB + atB * belowA;
            belowA += atA;
        }
        return new Lattice(start, common, result, a.error.plus(b.error));
    }

    Lattice blurred(DiscretizationError more) {
        return new Lattice(origin, step, mass, error.plus(more));
    }

    int size() {
        return mass.length;
    }

    double time(int point) {
        return origin + point * step;
    }

    double mass(int point) {
        return mass[point];
    }

    double step() {
        return step;
    }

    DiscretizationError error() {
        return error;
    }

    double mean() {
        return IntStream.range(0, size()).mapToDouble(k -> mass[k] * time(k)).sum();
    }

    private double last() {
        return time(size() - 1);
    }

    /** The later of this time and a start, on the points from that start. */
    private Lattice on(double start, double spacing) {
        if (start == origin && (spacing == step || step == 0)) {
            return this;
        }
        double offset = (origin - start) / spacing;
        double ratio = step / spacing;
        double[] result = new double[(int) Math.ceil(Math.max(0, offset + (size() - 1) * ratio)) + 1];
        double noise = 0;
        for (int k = 0; k < size(); k++) {
            double position = Math.max(0, offset + k * ratio);
            int left = (int) position;
            double share = position - left;
            result[left] += mass[k] * (1 - share);
            if (share > 0) {
                result[left + 1] += mass[k] * share;
                noise = mass[k] > 0 ? spacing * spacing : noise;
            }
        }
        return new Lattice(start, spacing, result, error.plus(new DiscretizationError(0, 0, noise)));
    }

    private Lattice trimmed(double tail) {
        int from = 0;
        int to = size() - 1;
        double early = 0;
        double late = 0;
        double drift = 0;
        while (from < to && early + mass[from] <= tail) {
            early += mass[from++];
            drift += early * step;
        }
        while (from < to && late + mass[to] <= tail) {
            late += mass[to--];
            drift += late * step;
        }
        double[] kept = Arrays.copyOfRange(mass, from, to + 1);
        kept[0] += early;
        kept[to - from] += late;
        double total = DoubleStream.of(kept).sum();
        Arrays.setAll(kept, k -> kept[k] / total);
        return new Lattice(
                time(from), step, kept, error.plus(new DiscretizationError(early + late + LEAST_TAIL, drift, 0)));
    }

    /** Squaring a + ib gives 2ab as its imaginary part, so two transforms do the work of three. */
    private static double[] convolve(double[] a, double[] b) {
        int length = a.length + b.length - 1;
        int padded = Integer.highestOneBit(2 * length - 1);
        double[] real = Arrays.copyOf(a, padded);
        double[] imaginary = Arrays.copyOf(b, padded);
        double[][] data = {real, imaginary};
        FastFourierTransformer.transformInPlace(data, DftNormalization.STANDARD, TransformType.FORWARD);
        for (int k = 0; k < padded; k++) {
            double re = real[k];
            real[k] = (re * re - imaginary[k] * imaginary[k]) / 2;
            imaginary[k] *= re;
        }
        FastFourierTransformer.transformInPlace(data, DftNormalization.STANDARD, TransformType.INVERSE);
        double[] result = new double[length];
        Arrays.setAll(result, k -> Math.max(0, imaginary[k]));
        return result;
    }
}
