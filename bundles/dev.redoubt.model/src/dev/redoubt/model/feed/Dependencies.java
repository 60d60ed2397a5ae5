package dev.redoubt.model.feed;

import dev.redoubt.model.Analysis;
import dev.redoubt.model.Declaration;
import dev.redoubt.model.MetricReference;
import dev.redoubt.model.Parameter;
import dev.redoubt.model.Study;
import dev.redoubt.model.check.Code;
import dev.redoubt.model.check.Cycles;
import dev.redoubt.model.check.Finding;
import dev.redoubt.model.check.Findings;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.eclipse.emf.ecore.EObject;

/** What an element rests on: the declarations that it names, directly or not, and the metrics that those use. */
public final class Dependencies {
    private final Set<String> overridden;
    private final Map<EObject, Reach> known = new ConcurrentHashMap<>();

    private final Map<Set<String>, Dependencies> variants = new ConcurrentHashMap<>();

    private record Reach(Set<EObject> declarations, List<MetricReference> metrics) {}

    /** An overridden parameter rests on nothing. */
    public Dependencies(Set<String> overridden) {
        this.overridden = Set.copyOf(overridden);
    }

    /** The same with other parameters overridden. The points of a study all override the same ones, and share this. */
    public Dependencies overriding(Set<String> parameters) {
        return overridden.equals(parameters)
                ? this
                : variants.computeIfAbsent(Set.copyOf(parameters), Dependencies::new);
    }

    /** The metrics that an element needs. A study needs none, since it runs its analyses itself. */
    public List<MetricReference> metricsOf(EObject element) {
        return reach(element).metrics();
    }

    /** The analyses whose metrics an element needs. */
    public List<Analysis> feedersOf(EObject element) {
        return metricsOf(element).stream()
                .map(MetricReference::getAnalysis)
                .filter(analysis -> !analysis.eIsProxy())
                .distinct()
                .toList();
    }

    /** Whether a study can run all of some analyses: none is a study or needs one. */
    public boolean areFreeOfStudies(Collection<Analysis> analyses) {
        return withFeeders(analyses).stream().noneMatch(Study.class::isInstance);
    }

    /** Some analyses and all that feed them, each after its feeders and otherwise in the given order. */
    public List<Analysis> withFeeders(Collection<Analysis> analyses) {
        Set<Analysis> ordered = new LinkedHashSet<>();
        Set<Analysis> seen = new HashSet<>();
        analyses.forEach(analysis -> visit(analysis, seen, ordered));
        return List.copyOf(ordered);
    }

    /** All that some analyses and their feeders rest on, themselves included. */
    public Set<EObject> declarationsOf(Collection<Analysis> analyses) {
        Set<EObject> all = new HashSet<>();
        withFeeders(analyses).forEach(analysis -> all.addAll(reach(analysis).declarations()));
        return all;
    }

    /** All that a declaration rests on, itself included. */
    public Set<EObject> declarationsOf(Declaration declaration) {
        return reach(declaration).declarations();
    }

    /** Whether a finding is about something that an analysis rests on. */
    public boolean concerns(Finding finding, Analysis analysis) {
        EObject place = finding.element();
        while (!(place instanceof Declaration) && place.eContainer() != null) {
            place = place.eContainer();
        }
        return reach(analysis).declarations().contains(place);
    }

    /** Whether an analysis uses a parameter, or one that feeds it does. */
    public boolean uses(Analysis analysis, Parameter parameter) {
        return withFeeders(List.of(analysis)).stream()
                .anyMatch(each -> reach(each).declarations().contains(parameter));
    }

    /** Reports analyses that need their own results. */
    public void checkCycles(List<Analysis> analyses, Findings findings) {
        Cycles needs = new Cycles(analyses.size());
        for (int user = 0; user < analyses.size(); user++) {
            for (Analysis feeder : feedersOf(analyses.get(user))) {
                if (analyses.contains(feeder)) {
                    needs.add(user, analyses.indexOf(feeder));
                }
            }
        }
        for (List<Integer> cycle : needs.find()) {
            findings.add(
                    Code.CYCLE,
                    analyses.get(cycle.get(0)),
                    "this analysis needs its own result: "
                            + Cycles.path(cycle, index -> analyses.get(index).getName()));
        }
    }

    private void visit(Analysis analysis, Set<Analysis> seen, Set<Analysis> ordered) {
        if (seen.add(analysis)) {
            feedersOf(analysis).forEach(feeder -> visit(feeder, seen, ordered));
            ordered.add(analysis);
        }
    }

    private Reach reach(EObject start) {
        Reach reach = known.get(start); // takes no lock, and every point of a study asks
        return reach != null ? reach : known.computeIfAbsent(start, this::explore);
    }

    private Reach explore(EObject start) {
        Set<EObject> declarations = new HashSet<>(Set.of(start));
        List<MetricReference> metrics = new ArrayList<>();
        Deque<EObject> pending = new ArrayDeque<>(start instanceof Study ? List.of() : List.of(start));
        while (!pending.isEmpty()) {
            EObject next = pending.remove();
            List<EObject> parts = new ArrayList<>(List.of(next));
            next.eAllContents().forEachRemaining(parts::add);
            for (EObject part : parts) {
                if (part instanceof MetricReference metric) {
                    metrics.add(metric);
                    continue;
                }
                for (EObject target : part.eCrossReferences()) {
                    if (target instanceof Declaration
                            && !target.eIsProxy()
                            && declarations.add(target)
                            && !(target instanceof Parameter parameter && overridden.contains(parameter.getName()))) {
                        pending.add(target);
                    }
                }
            }
        }
        return new Reach(declarations, List.copyOf(metrics));
    }
}
