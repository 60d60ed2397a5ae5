package dev.redoubt.multiprocessor.internal.run;

import org.apache.commons.rng.UniformRandomProvider;

/**
 * A random time that is nearly uniform modulo any step up to a beat. A flow whose time passes in tasks or gaps of one
 * length never forgets its phase, so a jump that always ended the same time before a fault would have it meet the same
 * part of a task. The time is the sum of three uniform ones, each of which damps what is left of the phase at least
 * fourfold.
 */
final class Dither {
    private static final double WIDTH = 1.5;

    private Dither() {}

    static double draw(double beat, UniformRandomProvider random) {
        return beat == 0 ? 0 : WIDTH * beat * (random.nextDouble() + random.nextDouble() + random.nextDouble());
    }

    static double longest(double beat) {
        return 3 * WIDTH * beat;
    }
}
