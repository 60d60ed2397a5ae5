package dev.redoubt.model.study;

import dev.redoubt.core.units.Dimension;
import dev.redoubt.model.Expression;
import dev.redoubt.model.Study;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** The metrics that a study will have, so that requirements can be checked before it runs. */
public final class StudyMetrics {
    private StudyMetrics() {}

    /** Their keys. Their dimensions follow from the study's subject, and stand here as none. */
    public static Map<String, Dimension> of(Study study) {
        Map<String, Dimension> metrics = new LinkedHashMap<>();
        ofStudy(study).forEach(key -> metrics.put(key, Dimension.NONE));
        return metrics;
    }

    /** The expression whose dimension a study's metric has, unless it is a count or a share. */
    public static Optional<Expression> subject(Study study, String key) {
        if (List.of("points", "metPoints", "metShare").contains(key)) {
            return Optional.empty();
        }
        return key.equals("leastCost")
                ? Optional.ofNullable(study.getCost())
                : study.getShown().stream().<Expression>map(first -> first).findFirst();
    }

    private static List<String> ofStudy(Study study) {
        return switch (study.getKind()) {
            case SWEEP ->
                study.getShown().isEmpty()
                        ? List.of("points", "metPoints")
                        : List.of("points", "metPoints", "least", "greatest");
            case SEARCH ->
                Stream.concat(
                                Stream.of("leastCost"),
                                study.getVariations().stream()
                                        .flatMap(each -> Stream.ofNullable(each.getParameter()))
                                        .flatMap(parameter -> Stream.ofNullable(parameter.getName())))
                        .toList();
            case SENSITIVITY -> List.of("largestSwing");
            case UNCERTAINTY -> List.of("mean", "percentile5", "median", "percentile95", "metShare");
        };
    }
}
