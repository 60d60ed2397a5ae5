package dev.redoubt.model.elaboration;

import dev.redoubt.core.diagnostic.Spelling;
import dev.redoubt.core.units.Dimension;
import dev.redoubt.core.units.Quantity;
import dev.redoubt.core.units.Unit;
import dev.redoubt.model.Analysis;
import dev.redoubt.model.Expression;
import dev.redoubt.model.MetricReference;
import dev.redoubt.model.Model;
import dev.redoubt.model.Parameter;
import dev.redoubt.model.RedoubtPackage;
import dev.redoubt.model.Study;
import dev.redoubt.model.SystemDefinition;
import dev.redoubt.model.Variation;
import dev.redoubt.model.check.Code;
import dev.redoubt.model.check.Findings;
import dev.redoubt.model.feed.MetricKey;
import dev.redoubt.model.study.StudyMetrics;
import dev.redoubt.model.value.Evaluator;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;

/**
 * The values of metrics while a model is read. One whose analysis has not run is not-a-number in the right dimension,
 * so that what uses it can still be checked.
 */
final class MetricValues implements Function<MetricReference, Optional<Quantity>> {
    private final Model model;
    private final AnalysisReaders readers;
    private final Map<MetricKey, Quantity> known;
    private final Findings findings;
    private final Set<Expression> open = new HashSet<>();
    private Optional<Boolean> units;
    private Function<Expression, Optional<Quantity>> evaluator = unused -> Optional.empty();
    private boolean deferred;
    private boolean fed;

    /** Until it is known whether the model uses units, metrics have no dimension and so no value at all. */
    MetricValues(
            Model model,
            AnalysisReaders readers,
            Map<MetricKey, Quantity> known,
            Optional<Boolean> units,
            Findings findings) {
        this.model = model;
        this.readers = readers;
        this.known = known;
        this.units = units;
        this.findings = findings;
    }

    void settleUnits(boolean withUnits) {
        units = Optional.of(withUnits);
    }

    /** The metrics of a search have the dimensions of expressions. */
    void evaluateWith(Evaluator expressions) {
        evaluator = expressions::value;
    }

    /** Whether a value was asked for before its dimension was known, so that the model must be read again. */
    boolean wasDeferred() {
        return deferred;
    }

    /** Whether any metric has been asked for. */
    boolean hasFed() {
        return fed;
    }

    @Override
    public Optional<Quantity> apply(MetricReference reference) {
        fed = true;
        if (reference.getAnalysis().eIsProxy()) {
            return Optional.empty();
        }
        if (!model.equals(reference.getAnalysis().eContainer())
                && !(reference.getAnalysis() instanceof SystemDefinition)) {
            findings.add(Code.MISPLACED_METRIC, reference, "the analyses of an imported file do not run");
            return Optional.empty();
        }
        Map<String, Dimension> metrics = readers.metrics(reference.getAnalysis());
        if (!metrics.containsKey(reference.getMetric())) {

            findings.add(
                    Code.UNKNOWN_NAME,
                    reference,
                    RedoubtPackage.Literals.METRIC_REFERENCE__METRIC,
                    "'" + reference.getAnalysis().getName() + "' has no metric '" + reference.getMetric() + "'"
                            + Spelling.suggestion(reference.getMetric(), metrics.keySet(), "it has"));
            return Optional.empty();
        }
        Quantity value = known.get(MetricKey.of(reference));
        if (value != null || units.isEmpty()) {
            deferred |= value == null;
            return Optional.ofNullable(value);
        }
        return dimension(reference.getAnalysis(), reference.getMetric())
                .map(each -> new Quantity(Double.NaN, Unit.base(each)));
    }

    /** The dimension that a metric has in this model, once its units are settled. */
    Optional<Dimension> dimension(Analysis analysis, String key) {
        return Optional.ofNullable(readers.metrics(analysis).get(key))
                .flatMap(usual -> analysis instanceof Study study
                        ? ofStudy(study, key)
                        : units.map(withUnits -> withUnits ? usual : Dimension.NONE));
    }

    private Optional<Dimension> ofStudy(Study study, String key) {
        Optional<Expression> source = study.getVariations().stream()
                .map(Variation::getParameter)
                .filter(parameter -> key.equals(parameter.getName()))
                .findFirst()
                .map(Parameter::getValue)
                .or(() -> StudyMetrics.subject(study, key));
        if (source.isEmpty()) {
            return Optional.of(Dimension.NONE);
        }
        if (!open.add(source.get())) {
            findings.add(Code.CYCLE, study, "a study cannot rest on its own result");
            return Optional.empty();
        }
        Optional<Dimension> dimension = evaluator.apply(source.get()).map(Quantity::dimension);
        open.remove(source.get());
        return dimension;
    }
}
