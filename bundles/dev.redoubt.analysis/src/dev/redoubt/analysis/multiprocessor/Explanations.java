package dev.redoubt.analysis.multiprocessor;

import dev.redoubt.multiprocessor.Method;
import dev.redoubt.multiprocessor.Multiprocessor;
import dev.redoubt.multiprocessor.Study;
import java.util.ArrayList;
import java.util.List;

/** The method and its assumptions, for the report. */
final class Explanations {
    private Explanations() {}

    static List<String> of(Multiprocessor system, Study study) {
        List<String> paragraphs = new ArrayList<>();
        paragraphs.add("A discrete-event simulation after Cipollone and Bondavalli. Faults strike each processor"
                + " as an independent Poisson process. The replicas of a task run on different processors, "
                + "each as soon as one is free. A wrong result is any other value of its type, with equal "
                + "chances and independently of other wrong results. Links, voting and diagnosis take no "
                + "time and never fail.");
        if (system.diagnosis().isPresent()) {
            paragraphs.add("Alpha-count adds 1 for each result that differs from the one delivered, or for every"
                    + " result if none is delivered, and multiplies by the decay for each that agrees. A "
                    + "processor that leaves service aborts its replica, which runs again elsewhere.");
        }
        if (study.method() != Method.PLAIN) {
            paragraphs.add("Time in which no task can fail is skipped where possible. It is credited with its "
                    + "expected tasks, busy time and decay of alpha, and with the response times seen just "
                    + "before it. A rare or long task that could still matter to the next fault is simulated.");
        }
        if (study.method() == Method.RARE) {
            paragraphs.add("Faults, and the rare or long tasks that they could meet, are made likelier, "
                    + "at rates that separate pilot runs chose, and each outcome "
                    + "is weighted by its likelihood ratio, so that the estimates stay unbiased.");
        }
        paragraphs.add("Intervals are at 95%, each on its own, and cover the error of sampling, not that of the "
                + "model. Something that was never seen has an upper bound, and kinds of task or repair "
                + "that are too rare for the sample widen the intervals by what they could add.");
        return paragraphs;
    }
}
