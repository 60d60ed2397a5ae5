package dev.redoubt.analysis.growth;

import dev.redoubt.core.diagnostic.BadInputException;
import dev.redoubt.core.format.Numbers;
import dev.redoubt.core.growth.FailureHistory;
import dev.redoubt.core.growth.GrowthEvidence;
import dev.redoubt.core.growth.GrowthModel;
import dev.redoubt.core.growth.GrowthQuestion;
import dev.redoubt.core.growth.GrowthQuestion.Estimator;
import dev.redoubt.core.growth.RemovalPlan;
import dev.redoubt.core.table.Notation;
import dev.redoubt.core.table.ReadOptions;
import dev.redoubt.core.table.ReadOptions.Role;
import dev.redoubt.core.table.TableFile;
import dev.redoubt.core.units.Dimension;
import dev.redoubt.core.units.Quantity;
import dev.redoubt.core.units.Unit;
import dev.redoubt.core.units.Units;
import dev.redoubt.model.Expression;
import dev.redoubt.model.GrowthAnalysis;
import dev.redoubt.model.RedoubtPackage.Literals;
import dev.redoubt.model.check.Code;
import dev.redoubt.model.check.Findings;
import dev.redoubt.model.file.DataFiles;
import dev.redoubt.model.value.Amounts;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.jspecify.annotations.Nullable;

/** Evaluates and checks one growth analysis, and reads its data. */
final class GrowthReader {
    private static final String REMOVAL_MODELS = "constant-removal, linear-removal or exponential-removal";
    private static final List<EStructuralFeature> FOR_DATA = List.of(
            Literals.GROWTH_ANALYSIS__TIME_COLUMN,
            Literals.GROWTH_ANALYSIS__INTERVAL_COLUMN,
            Literals.GROWTH_ANALYSIS__COUNT_COLUMN,
            Literals.GROWTH_ANALYSIS__TOTAL_COLUMN,
            Literals.GROWTH_ANALYSIS__METHOD);
    private static final List<EStructuralFeature> CONSTANTS = List.of(
            Literals.GROWTH_ANALYSIS__FAULTS,
            Literals.GROWTH_ANALYSIS__REMOVED,
            Literals.GROWTH_ANALYSIS__REMOVAL_RATE,
            Literals.GROWTH_ANALYSIS__DECAY,
            Literals.GROWTH_ANALYSIS__HAZARD);

    private final GrowthAnalysis growth;
    private final Amounts amounts;
    private final DataFiles files;
    private final Findings findings;
    private final Optional<GrowthModel> model;
    private Unit shown = Unit.NONE;

    GrowthReader(GrowthAnalysis growth, Amounts amounts, DataFiles files, Findings findings) {
        this.growth = growth;
        this.amounts = amounts;
        this.files = files;
        this.findings = findings;
        this.model = model(growth);
    }

    /** The metrics that an analysis will have. A fit lacks those that turn out infinite. */
    static Map<String, Dimension> metrics(GrowthAnalysis growth) {
        Map<String, Dimension> metrics = new LinkedHashMap<>(Map.of("testTime", Dimension.TIME));
        Optional<GrowthModel> model = model(growth);
        if (growth.getPath() != null) {
            metrics.put("failures", Dimension.NONE);
            metrics.put("trend", Dimension.NONE);
        } else {
            metrics.put(
                    model.equals(Optional.of(GrowthModel.EXPONENTIAL_REMOVAL)) ? "decay" : "removalRate",
                    Dimension.RATE);
        }
        if (model.map(GrowthModel::countsFaults).orElse(true)) {
            metrics.put("totalFaults", Dimension.NONE);
            metrics.put("remainingFaults", Dimension.NONE);
        }
        if (growth.getPath() == null && growth.getHazard() == null) {
            return metrics;
        }
        metrics.put("failureRate", Dimension.RATE);
        metrics.put("mttf", Dimension.TIME);
        if (growth.getMission() != null) {
            metrics.put("reliability", Dimension.NONE);
            metrics.put("unreliability", Dimension.NONE);
        }
        if (growth.getTargetMttf() != null || growth.getTargetReliability() != null) {
            metrics.put("furtherTesting", Dimension.TIME);
        }
        return metrics;
    }

    private static Optional<GrowthModel> model(GrowthAnalysis growth) {
        return Optional.ofNullable(growth.getGrowthModel())
                .flatMap(name -> GrowthModel.named(name.replaceAll("[\\s\"]", "")));
    }

    /** Empty if something is wrong, which is then reported. */
    Optional<GrowthSetup> setup() {
        if (growth.getGrowthModel() != null && model.isEmpty()) {
            return refuse(
                    Code.UNKNOWN_NAME,
                    Literals.GROWTH_ANALYSIS__GROWTH_MODEL,
                    GrowthModel.unknown(growth.getGrowthModel()));
        }
        boolean fitted = growth.getPath() != null;
        if (!fitted && growth.getFaults() == null) {
            return missing("give 'data' to fit, or 'faults' and how they are removed");
        }
        Optional<EStructuralFeature> misplaced =
                (fitted ? CONSTANTS : FOR_DATA).stream().filter(growth::eIsSet).findFirst();
        if (misplaced.isPresent()) {
            return refuse(
                    Code.CONFLICTING_OPTIONS,
                    misplaced.get(),
                    fitted ? "give 'data' or constants, not both" : "this option needs 'data'");
        }
        Estimator estimator = Estimator.named(growth.getMethod().getLiteral()).orElseThrow();
        if (estimator != Estimator.LIKELIHOOD
                && model.filter(GrowthModel::isRemoval).isEmpty()) {
            return refuse(
                    Code.CONFLICTING_OPTIONS,
                    Literals.GROWTH_ANALYSIS__METHOD,
                    "this method needs the model " + REMOVAL_MODELS);
        }
        Optional<GrowthEvidence> evidence =
                fitted ? history().map(GrowthEvidence.class::cast) : plan().map(GrowthEvidence.class::cast);
        Optional<Double> mission = positive(growth.getMission(), Dimension.TIME, "the mission");
        GrowthQuestion question = new GrowthQuestion(model, estimator, mission, targetRate(mission));
        return evidence.map(known -> new GrowthSetup(known, question, shown));
    }

    private Optional<Double> targetRate(Optional<Double> mission) {
        Expression reliability = growth.getTargetReliability();
        if (reliability == null) {
            return positive(growth.getTargetMttf(), Dimension.TIME, "the target")
                    .map(mttf -> 1 / mttf);
        }
        if (growth.getMission() == null) {
            return refuse(
                    Code.MISSING_VALUE,
                    Literals.GROWTH_ANALYSIS__TARGET_RELIABILITY,
                    "a target reliability needs a 'mission'");
        }
        Optional<Double> wanted = amounts.fraction(reliability, "the target");
        if (wanted.filter(value -> value == 0 || value == 1).isPresent()) {
            return refuse(
                    Code.OUT_OF_RANGE,
                    Literals.GROWTH_ANALYSIS__TARGET_RELIABILITY,
                    "the target must be more than 0 and less than 1");
        }
        return wanted.flatMap(value -> mission.map(length -> GrowthQuestion.rateFor(value, length)));
    }

    private Optional<FailureHistory> history() {
        amounts.noteTimes(growth, growth.getUnit() != null, "the data");
        Optional<Unit> unit = Optional.ofNullable(growth.getUnit()).flatMap(Units::ofTime);
        if (growth.getUnit() != null && unit.isEmpty()) {
            return refuse(
                    Code.UNKNOWN_UNIT,
                    Literals.GROWTH_ANALYSIS__UNIT,
                    "'" + growth.getUnit() + "' is not a unit of time");
        }
        shown = unit.orElse(Unit.NONE);
        Optional<Quantity> tested = amounts.positive(growth.getTested(), Dimension.TIME, "the test time");
        FailureHistory history;
        try {
            TableFile file = files.read(growth, growth.getPath(), Optional.ofNullable(growth.getSheet()));
            history = FailureHistory.read(file, new ReadOptions(columns(), List.of(), Notation.INFERRED), unit);
        } catch (BadInputException e) {
            return refuse(Code.BAD_TRACE, Literals.GROWTH_ANALYSIS__PATH, DataFiles.describe(e));
        }
        // A time that has a unit where the data have none, or the other way round, is reported with the model's units.
        if (tested.filter(time -> time.dimension().equals(shown.dimension())).isEmpty()) {
            return Optional.of(history);
        }
        return history.observedUntil(shown.fromBase(tested.orElseThrow().value()))
                .or(() -> refuse(
                        Code.OUT_OF_RANGE,
                        Literals.GROWTH_ANALYSIS__TESTED,
                        "the data go on until " + shown.format(shown.toBase(history.end()), 10)));
    }

    private Map<Role, String> columns() {
        Map<Role, String> columns = new EnumMap<>(Role.class);
        Optional.ofNullable(growth.getTimeColumn()).ifPresent(name -> columns.put(Role.TIME, name));
        Optional.ofNullable(growth.getIntervalColumn()).ifPresent(name -> columns.put(Role.INTERVAL, name));
        Optional.ofNullable(growth.getCountColumn()).ifPresent(name -> columns.put(Role.COUNT, name));
        Optional.ofNullable(growth.getTotalColumn()).ifPresent(name -> columns.put(Role.TOTAL, name));
        return columns;
    }

    private Optional<RemovalPlan> plan() {
        Optional<String> lack = lack();
        if (lack.isPresent()) {
            return missing(lack.get());
        }
        GrowthModel kind = model.orElseThrow();
        Optional<Double> faults = positive(growth.getFaults(), Dimension.NONE, "the number of faults");
        Optional<Double> removalTime = positive(growth.getRemovalTime(), Dimension.TIME, "the removal time");
        Optional<Double> end = kind == GrowthModel.LINEAR_REMOVAL
                ? positive(growth.getRemovalEnd(), Dimension.TIME, "the end of removal")
                        .or(() -> removalTime)
                : Optional.of(Double.POSITIVE_INFINITY);
        Optional<Double> tested = growth.getTested() == null
                ? removalTime.or(() -> end)
                : amounts.read(growth.getTested(), Dimension.TIME, "the test time")
                        .map(this::noteUnit);
        Optional<Double> rate = faults.flatMap(all -> rate(kind, all, removalTime));
        Optional<Double> hazard = positive(growth.getHazard(), Dimension.RATE, "the hazard");
        if (faults.isEmpty() || rate.isEmpty() || end.isEmpty() || tested.isEmpty()) {
            return Optional.empty();
        }
        RemovalPlan plan = new RemovalPlan(kind, faults.get(), rate.get(), end.get(), hazard, tested.get());
        // Past its last fault a model would promise a program that cannot fail.
        double least = kind == GrowthModel.EXPONENTIAL_REMOVAL ? 1e-200 : 1e-12 * plan.faults();
        if (plan.remaining(plan.tested()) <= least) {
            findings.add(
                    Code.OUT_OF_RANGE,
                    growth,
                    "by this test time the model has removed every fault, and no longer holds");
            return Optional.empty();
        }
        return Optional.of(plan);
    }

    /** What keeps the given constants from being those of one model. */
    private Optional<String> lack() {
        if (model.filter(GrowthModel::isRemoval).isEmpty()) {
            return Optional.of("given constants need the model " + REMOVAL_MODELS);
        }
        boolean linear = model.get() == GrowthModel.LINEAR_REMOVAL;
        boolean exponential = model.get() == GrowthModel.EXPONENTIAL_REMOVAL;
        long ways = Stream.of(growth.getRemoved(), growth.getRemovalRate(), growth.getDecay())
                .filter(Objects::nonNull)
                .count();
        if (ways != 1
                || (growth.getDecay() != null && !exponential)
                || (growth.getRemovalRate() != null && (growth.getRemovalEnd() != null) != linear)) {
            return Optional.of(model.get().label() + " needs just one of 'remove ... in ...'"
                    + (exponential
                            ? ", 'removal rate ...' and 'decay ...'"
                            : " and 'removal rate ..." + (linear ? " until ...'" : "'")));
        }
        if (growth.getTested() == null && growth.getRemoved() == null && !linear) {
            return Optional.of("say with 'tested' how much test time has passed");
        }
        boolean asks =
                growth.getMission() != null || growth.getTargetMttf() != null || growth.getTargetReliability() != null;
        return Optional.of("a mission or a target needs the 'hazard' of a fault")
                .filter(unused -> asks && growth.getHazard() == null);
    }

    private Optional<Double> rate(GrowthModel kind, double faults, Optional<Double> removalTime) {
        Optional<Double> removed = positive(growth.getRemoved(), Dimension.NONE, "the number removed");
        if (removed.filter(count -> count > faults || (count == faults && kind == GrowthModel.EXPONENTIAL_REMOVAL))
                .isPresent()) {
            return refuse(
                    Code.OUT_OF_RANGE,
                    Literals.GROWTH_ANALYSIS__REMOVED,
                    "this model cannot remove so many of its " + Numbers.exact(faults) + " faults");
        }
        return removed.flatMap(count -> removalTime.map(time -> RemovalPlan.rateToRemove(kind, faults, count, time)))
                .or(() -> positive(growth.getRemovalRate(), Dimension.RATE, "the removal rate"))
                .or(() ->
                        positive(growth.getDecay(), Dimension.RATE, "the decay").map(decay -> decay * faults));
    }

    private Optional<Double> positive(@Nullable Expression expression, Dimension dimension, String what) {
        return amounts.divisor(expression, dimension, what).map(this::noteUnit);
    }

    /** Given constants are shown in the unit of the first time among them, or else in hours. */
    private double noteUnit(Quantity amount) {
        if (shown.equals(Unit.NONE) && !amount.dimension().isNone()) {
            shown = amount.dimension().equals(Dimension.TIME)
                    ? amount.unit()
                    : Units.parse("h").orElseThrow();
        }
        return amount.value();
    }

    private <T> Optional<T> refuse(Code code, EStructuralFeature feature, String message) {
        findings.add(code, growth, feature, message);
        return Optional.empty();
    }

    private <T> Optional<T> missing(String message) {
        findings.add(Code.MISSING_VALUE, growth, message);
        return Optional.empty();
    }
}
