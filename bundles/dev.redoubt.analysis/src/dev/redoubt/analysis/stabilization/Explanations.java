package dev.redoubt.analysis.stabilization;

import dev.redoubt.core.format.Numbers;
import dev.redoubt.model.ProcessScheduler;
import dev.redoubt.model.WindowMethod;
import java.util.ArrayList;
import java.util.List;

/** What a report says of the model and the method. */
final class Explanations {
    private static final String MASKER = """
            The fault masker calls the service, and again after each step until the state is legal or the window \
            ends. A window of w allows w retries, and faults go on during it.""";
    private static final String EXACT = """
            The Markov chain over all states is solved. An interval bounds the error of truncation and rounding. \
            Closure, convergence and the steps to a legal state are those of the program without faults; the mean is \
            over all states, the legal ones included.""";
    private static final String REPLICAS = """
            Replicas are copies of the whole system that run and fail independently. All are called together, and a \
            request is served if any is legal within the window. A mix pays for each replica, the first included, \
            and for each retry that its window allows.""";

    private Explanations() {}

    static List<String> of(WindowSetup setup, WindowMethod method) {
        List<String> paragraphs = new ArrayList<>();
        paragraphs.add(steps(setup));
        paragraphs.add(MASKER + " The request comes "
                + (setup.step().isPresent() ? "at step " + setup.step().getAsInt() : "in the long run") + ".");
        paragraphs.add(method == WindowMethod.EXACT ? EXACT : simulation(setup));
        setup.costs().ifPresent(costs -> paragraphs.add(REPLICAS));
        return paragraphs;
    }

    private static String steps(WindowSetup setup) {
        String moves = setup.scheduler() == ProcessScheduler.SYNCHRONOUS
                ? "all processes move at once."
                : "one of all processes is drawn, by weight, and moves if it can.";
        String hit = switch (setup.faultScope()) {
            case STATE -> "moves the system to one of its other states";
            case PROCESS -> "moves one process to one of its other local states";
            case VARIABLE -> "gives one variable one of its other values";
        };
        return setup.faultProbability() == 0 && setup.comparedFaults().isEmpty()
                ? "There are no faults. In each step " + moves
                : "With probability " + Numbers.exact(setup.faultProbability()) + " a step is a fault, which " + hit
                        + ", uniformly. Otherwise " + moves;
    }

    private static String simulation(WindowSetup setup) {
        return setup.experiments() + " independent experiments were simulated"
                + (setup.step().isPresent()
                        ? ""
                        : ", each with its request after " + setup.swingIn() + " steps and 1 to " + setup.offset()
                                + " more")
                + ". Intervals are at 95%, each by itself.";
    }
}
