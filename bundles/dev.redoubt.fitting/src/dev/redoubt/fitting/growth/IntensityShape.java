package dev.redoubt.fitting.growth;

/** How a failure rate changes with test time, up to a factor. At u = 0, each shape is its own limit. */
sealed interface IntensityShape {
    double density(double time);

    /** The integral of the density. */
    double mass(double from, double to);

    /** The faults that are left at time 1, on the scale of the mass; infinite if the model does not count them. */
    double left();

    default double logMass(double from, double to) {
        return Math.log(mass(from, to));
    }

    /** The sum of the logarithm of the density over single failures. */
    double logDensities(NormalizedHistory failures);

    /** The log-likelihood of where the failures lie, given how many there are. */
    default double logLikelihood(NormalizedHistory failures) {
        double places = failures.grouped
                ? failures.sum(i -> logMass(failures.start(i), failures.times[i]))
                : logDensities(failures);
        return places - failures.total * logMass(0, 1);
    }

    /** (1 - e^-x) / x. */
    private static double fade(double x) {
        return x == 0 ? 1 : -Math.expm1(-x) / x;
    }

    /** (1 - (1 + x) e^-x) / x^2, by its series where the difference would cancel. */
    private static double rampedFade(double x) {
        if (x > 0.1) {
            return (fade(x) - Math.exp(-x)) / x;
        }
        double sum = 0;
        double term = 0.5;
        for (int k = 0; k < 10; k++) {
            sum += (k + 1) * term;
            term *= -x / (k + 3);
        }
        return sum;
    }

    /** The shape of an error-removal model. */
    sealed interface Removal extends IntensityShape {
        /**
         * The integral from 0 to 1 of the density times a power of the time, for as many powers as it has constants.
         */
        double moment(int power);
    }

    /** e^-ut. */
    record Exponential(double u) implements Removal {
        @Override
        public double density(double time) {
            return Math.exp(-u * time);
        }

        @Override
        public double mass(double from, double to) {
            return density(from) * (to - from) * fade(u * (to - from));
        }

        @Override
        public double logMass(double from, double to) {
            return -u * from + Math.log((to - from) * fade(u * (to - from)));
        }

        @Override
        public double left() {
            return density(1) / u;
        }

        @Override
        public double logDensities(NormalizedHistory failures) {
            return -u * failures.sumOfTimes;
        }

        @Override
        public double moment(int power) {
            if (power != 1) {
                throw new IllegalArgumentException("one constant needs one moment");
            }
            return rampedFade(u);
        }
    }

    /** 1 / (1 + ut). */
    record Logarithmic(double u) implements IntensityShape {
        @Override
        public double density(double time) {
            return 1 / (1 + u * time);
        }

        @Override
        public double mass(double from, double to) {
            return u == 0 ? to - from : Math.log1p(u * (to - from) * density(from)) / u;
        }

        @Override
        public double left() {
            return Double.POSITIVE_INFINITY;
        }

        @Override
        public double logDensities(NormalizedHistory failures) {
            return failures.logProduct(this::density);
        }
    }

    /** t e^-ut. */
    record Delayed(double u) implements IntensityShape {
        @Override
        public double density(double time) {
            return time * Math.exp(-u * time);
        }

        @Override
        public double mass(double from, double to) {
            return Math.exp(logMass(from, to));
        }

        @Override
        public double logMass(double from, double to) {
            double width = to - from;
            return -u * from + Math.log(width * (from * fade(u * width) + width * rampedFade(u * width)));
        }

        @Override
        public double left() {
            return Math.exp(-u) * (1 + 1 / u) / u;
        }

        @Override
        public double logDensities(NormalizedHistory failures) {
            return failures.sumOfLogs() - u * failures.sumOfTimes;
        }
    }

    /** The exponential shape on the clock t^power. */
    record Warped(Exponential plain, double power) implements IntensityShape {
        @Override
        public double density(double time) {
            double fading = plain.density(Math.pow(time, power));
            return fading == 0 ? 0 : power * Math.pow(time, power - 1) * fading;
        }

        @Override
        public double mass(double from, double to) {
            return plain.mass(Math.pow(from, power), Math.pow(to, power));
        }

        @Override
        public double left() {
            return plain.left();
        }

        @Override
        public double logDensities(NormalizedHistory failures) {
            return plain.logDensities(failures.warped(power))
                    + failures.total * Math.log(power)
                    + (power - 1) * failures.sumOfLogs();
        }

        @Override
        public double logLikelihood(NormalizedHistory failures) {
            return failures.grouped
                    ? plain.logLikelihood(failures.warped(power))
                    : IntensityShape.super.logLikelihood(failures);
        }
    }

    /**
     * The share of the faults that is left, if the share u is gone by time 1 and the removal rate has by then lost the
     * share v of its first value.
     */
    record Slowing(double u, double v) implements Removal {
        /** The share of the faults removed per time, at the start. */
        double rate() {
            return u / (1 - v / 2);
        }

        @Override
        public double density(double time) {
            double active = v * time > 1 ? 1 / v : time;
            return Math.max(0, 1 - u * (active * (1 - v * active / 2) / (1 - v / 2)));
        }

        @Override
        public double mass(double from, double to) {
            // Simpson's rule is exact for a parabola. Removal never stops before time 1.
            double stop = to <= 1 ? to : Math.max(from, Math.min(to, stop()));
            return (stop - from) * (density(from) + 4 * density((from + stop) / 2) + density(stop)) / 6
                    + (to - stop) * density(to);
        }

        /** When removal ends, for lack of faults or of effort. */
        private double stop() {
            double slack = 1 - 2 * v / rate();
            return slack >= 0 ? 2 / rate() / (1 + Math.sqrt(slack)) : 1 / v;
        }

        @Override
        public double left() {
            return mass(0, 1) * (1 - u) / u;
        }

        @Override
        public double logDensities(NormalizedHistory failures) {
            double last = 1 - v / 2;
            double scale = u / last;
            // Written from time 1 backwards, so that it is exact where few faults are left.
            return failures.logProduct(time -> 1 - u + scale * (1 - time) * (last - v * time / 2));
        }

        @Override
        public double moment(int power) {
            return 1.0 / (power + 1) - rate() * (1.0 / (power + 2) - v / 2 / (power + 3));
        }
    }
}
