package dev.redoubt.analysis.software;

import dev.redoubt.core.estimation.Estimate;
import dev.redoubt.core.result.Comparison;
import dev.redoubt.core.result.Metric;
import dev.redoubt.core.units.Unit;
import dev.redoubt.software.Outcomes;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** The probabilities that both analyses report. */
enum Measure {
    CORRECT("Correct result"),
    UNRELIABILITY("No correct result"),
    DETECTED("Detected failure"),
    UNDETECTED("Undetected wrong result"),
    HUNG("No answer at all");

    private final String label;

    Measure(String label) {
        this.label = label;
    }

    String key() {
        return name().toLowerCase(Locale.ROOT);
    }

    String label() {
        return label;
    }

    Estimate of(Outcomes outcomes) {
        return switch (this) {
            case CORRECT -> outcomes.correct();
            case UNRELIABILITY -> outcomes.unreliability();
            case DETECTED -> outcomes.detected();
            case UNDETECTED -> outcomes.undetected();
            case HUNG -> outcomes.hung();
        };
    }

    Metric metric(Outcomes outcomes) {
        return of(outcomes).asMetric(key(), label, Unit.NONE);
    }

    /** This probability for each of some named outcomes. */
    Comparison sideBySide(List<Map.Entry<String, Outcomes>> rivals, String caption) {
        List<Metric> values = rivals.stream()
                .map(rival -> of(rival.getValue()).asMetric(key(), rival.getKey(), Unit.NONE))
                .toList();
        return new Comparison(label + ", side by side", caption + "; less is better.", true, values);
    }
}
