package dev.redoubt.model.study;

import dev.redoubt.core.units.Dimension;
import dev.redoubt.core.units.Quantity;
import dev.redoubt.model.Analysis;
import dev.redoubt.model.Draw;
import dev.redoubt.model.Expression;
import dev.redoubt.model.MetricReference;
import dev.redoubt.model.Model;
import dev.redoubt.model.Parameter;
import dev.redoubt.model.RedoubtPackage.Literals;
import dev.redoubt.model.Requirement;
import dev.redoubt.model.Study;
import dev.redoubt.model.StudyKind;
import dev.redoubt.model.Variation;
import dev.redoubt.model.check.Code;
import dev.redoubt.model.check.Findings;
import dev.redoubt.model.check.Limits;
import dev.redoubt.model.feed.Dependencies;
import dev.redoubt.model.feed.MetricKey;
import dev.redoubt.model.file.Imports;
import dev.redoubt.model.study.StudySetup.Uncertain;
import dev.redoubt.model.value.Amounts;
import dev.redoubt.model.value.Arithmetic;
import dev.redoubt.model.value.Evaluator;
import dev.redoubt.model.value.TimeReader;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;

/** Evaluates and checks the options of one study. */
public final class StudyReader {
    private static final int DEFAULT_SAMPLES = 1000;
    private static final int LEAST_SAMPLES = 10;
    private static final double NUDGE = 0.1;

    private final Study study;
    private final StudyKind kind;
    private final Evaluator evaluator;
    private final Amounts amounts;
    private final TimeReader times;
    private final Findings findings;
    private final Set<Parameter> varied = new HashSet<>();

    public StudyReader(Study study, Evaluator evaluator, Amounts amounts, TimeReader times, Findings findings) {
        this.study = study;
        this.evaluator = evaluator;
        this.amounts = amounts;
        this.times = times;
        this.findings = findings;
        kind = study.getKind();
    }

    public StudySetup setup(Dependencies dependencies) {
        checkOptions();
        study.getShown().forEach(evaluator::value);
        Optional<Expression> cost = Optional.ofNullable(study.getCost());
        cost.ifPresent(evaluator::value);
        List<Factor> factors = study.getVariations().stream()
                .flatMap(variation -> factor(variation).stream())
                .toList();
        if (kind != StudyKind.SENSITIVITY && Factor.combinations(factors) > Limits.STUDY_POINTS) {
            findings.add(Code.TOO_LARGE, study, "the study has more points than the limit of " + Limits.STUDY_POINTS);
        }
        List<Uncertain> draws =
                study.getDraws().stream().flatMap(draw -> draw(draw).stream()).toList();
        List<Analysis> analyses = analyses(dependencies);
        checkUsed(analyses, dependencies);
        return new StudySetup(
                kind,
                analyses,
                factors,
                draws,
                study.getShown().stream().map(MetricKey::of).toList(),
                cost,
                amounts.whole(study.getSamples(), "the number of samples", LEAST_SAMPLES, Limits.STUDY_POINTS)
                        .orElse(DEFAULT_SAMPLES));
    }

    private void checkOptions() {
        boolean random = kind == StudyKind.UNCERTAINTY;
        (random ? study.getVariations() : study.getDraws())
                .forEach(option -> findings.forbid(
                        option, random ? "an uncertainty study takes 'draw'" : "only an uncertainty study draws"));
        if (!random) {
            findings.forbid(study.getSamples(), "only an uncertainty study takes samples");
        }
        if (kind != StudyKind.SEARCH) {
            findings.forbid(study.getCost(), "only a search minimizes");
        }
        String missing = (random ? study.getDraws() : study.getVariations()).isEmpty()
                ? (random ? "'draw'" : "'vary'")
                : kind == StudyKind.SEARCH && study.getCost() == null
                        ? "'minimize'"
                        : (random || kind == StudyKind.SENSITIVITY)
                                        && study.getShown().isEmpty()
                                ? "'show'"
                                : "";
        if (!missing.isEmpty()) {
            findings.add(Code.MISSING_VALUE, study, "say what to " + missing);
        }
    }

    private List<Analysis> analyses(Dependencies dependencies) {
        List<Model> model = List.of((Model) study.eContainer());
        Set<Analysis> wanted = new LinkedHashSet<>(study.getAnalyses());
        study.getShown().stream().map(MetricReference::getAnalysis).forEach(wanted::add);
        if (study.getCost() != null) {
            wanted.addAll(dependencies.feedersOf(study.getCost()));
        }
        wanted.removeIf(EObject::eIsProxy);
        if (!dependencies.areFreeOfStudies(wanted)) {
            findings.add(Code.CYCLE, study, "a study cannot run a study, or an analysis that one feeds");
            return List.of();
        }
        // A search must be able to judge every requirement, and an uncertainty study says how often they are met.
        if (kind == StudyKind.SEARCH
                || (kind == StudyKind.UNCERTAINTY && study.getAnalyses().isEmpty())) {
            Imports.declarations(model, Requirement.class).stream()
                    .map(dependencies::feedersOf)
                    .filter(dependencies::areFreeOfStudies)
                    .forEach(wanted::addAll);
        }
        List<Analysis> all = new ArrayList<>(Imports.declarations(model, Analysis.class));
        all.addAll(
                0, wanted.stream().filter(imported -> !all.contains(imported)).toList());
        List<Analysis> chosen = all.stream()
                .filter(each -> (wanted.isEmpty() && kind == StudyKind.SWEEP)
                        ? dependencies.areFreeOfStudies(List.of(each))
                        : wanted.contains(each))
                .toList();
        if (chosen.isEmpty()
                && study.getAnalyses().isEmpty()
                && study.getShown().isEmpty()) {
            findings.add(
                    Code.EMPTY,
                    study,
                    kind == StudyKind.SEARCH
                            ? "the model has no requirement on an analysis for the search to meet"
                            : "the model has no analysis for the study to run");
        }
        return chosen;
    }

    private void checkUsed(List<Analysis> analyses, Dependencies dependencies) {
        for (EObject option : Stream.concat(study.getVariations().stream(), study.getDraws().stream())
                .toList()) {
            Parameter parameter =
                    option instanceof Variation variation ? variation.getParameter() : ((Draw) option).getParameter();
            if (!analyses.isEmpty()
                    && !parameter.eIsProxy()
                    && analyses.stream().noneMatch(analysis -> dependencies.uses(analysis, parameter))) {
                findings.add(
                        Code.UNUSED_PARAMETER, option, "no analysis of this study uses '" + parameter.getName() + "'");
            }
        }
    }

    private Optional<Factor> factor(Variation variation) {
        Optional<Quantity> declared = claim(variation.getParameter(), variation);
        if (declared.isEmpty()) {
            return Optional.empty();
        }
        List<Expression> given = new ArrayList<>(variation.getValues());
        Stream.of(variation.getFirst(), variation.getLast(), variation.getStep())
                .flatMap(Stream::ofNullable)
                .forEach(given::add);
        List<Quantity> values = given.stream()
                .flatMap(expression -> value(expression, declared.get()).stream())
                .toList();
        try {
            return values.size() < given.size()
                    ? Optional.empty()
                    : kind == StudyKind.SENSITIVITY
                            ? Optional.of(ends(variation, declared.get(), values))
                            : range(variation, values);
        } catch (IllegalArgumentException e) {
            findings.add(Code.OUT_OF_RANGE, variation, String.valueOf(e.getMessage()));
            return Optional.empty();
        }
    }

    private Optional<Factor> range(Variation variation, List<Quantity> values) {
        String name = variation.getParameter().getName();
        if (values.isEmpty()) {
            findings.add(Code.MISSING_VALUE, variation, "give the values, with 'over' or 'from' and 'to'");
            return Optional.empty();
        }
        if (!variation.getValues().isEmpty() || values.size() < 2) {
            return Optional.of(new Factor(name, values));
        }
        if (variation.getPoints() != null) {
            return amounts.whole(variation.getPoints(), "the number of points", 2, Limits.STUDY_POINTS).stream()
                    .mapToObj(points ->
                            Factor.spaced(name, values.get(0), values.get(1), points, variation.isLogarithmic()))
                    .findFirst();
        }
        return Optional.of(
                values.size() == 2
                        ? Factor.counted(name, values.get(0), values.get(1))
                        : Factor.stepped(name, values.get(0), values.get(1), values.get(2)));
    }

    private static Factor ends(Variation variation, Quantity declared, List<Quantity> values) {
        String name = variation.getParameter().getName();
        if (Double.isNaN(declared.value()) || (values.isEmpty() && declared.value() == 0)) {
            throw new IllegalArgumentException(
                    declared.value() == 0
                            ? "'" + name + "' is 0, so give its ends with 'from' and 'to'"
                            : "'" + name + "' comes from an analysis; vary what goes into that one");
        }
        if (values.isEmpty()) {
            Quantity low = new Quantity(declared.value() * (1 - NUDGE), declared.unit());
            return Factor.spaced(name, low, new Quantity(declared.value() * (1 + NUDGE), declared.unit()), 2, false);
        }
        if (values.size() != 2 || variation.getPoints() != null) {
            throw new IllegalArgumentException("a sensitivity study takes two values, as in 'from 1 to 2'");
        }
        return new Factor(name, values);
    }

    private Optional<Uncertain> draw(Draw draw) {
        return claim(draw.getParameter(), draw)
                .flatMap(declared -> times.in(declared.dimension())
                        .failureTime(draw.getDistribution(), "the value")
                        .map(distribution ->
                                new Uncertain(draw.getParameter().getName(), declared.unit(), distribution)));
    }

    private Optional<Quantity> claim(Parameter parameter, EObject option) {
        if (!parameter.eIsProxy() && !varied.add(parameter)) {
            findings.add(
                    Code.DUPLICATE_ENTRY,
                    option,
                    option instanceof Draw ? Literals.DRAW__PARAMETER : Literals.VARIATION__PARAMETER,
                    "'" + parameter.getName() + "' already has its values");
            return Optional.empty();
        }
        return evaluator.value(parameter);
    }

    private Optional<Quantity> value(Expression expression, Quantity declared) {
        Optional<Quantity> value = evaluator.value(expression);
        if (value.isEmpty() || Double.isNaN(value.get().value())) {
            value.ifPresent(unknown -> findings.add(
                    Code.MISPLACED_METRIC, expression, "the values of a study cannot come from an analysis"));
            return Optional.empty();
        }
        Dimension dimension = value.get().dimension();
        if (Arithmetic.isBareZero(value.get())) {
            return Optional.of(new Quantity(0, declared.unit()));
        }
        if (!dimension.equals(declared.dimension()) && !Arithmetic.isBareZero(declared)) {
            findings.add(
                    Code.WRONG_DIMENSION,
                    expression,
                    "the parameter is " + declared.dimension().description() + ", but this is "
                            + dimension.description());
            return Optional.empty();
        }
        return value;
    }
}
