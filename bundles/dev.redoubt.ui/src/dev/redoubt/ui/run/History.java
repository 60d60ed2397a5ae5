package dev.redoubt.ui.run;

import dev.redoubt.core.diagnostic.Severity;
import dev.redoubt.core.result.Judgement;
import dev.redoubt.core.result.Run;
import dev.redoubt.dsl.ide.Problem;
import dev.redoubt.dsl.ide.Source;
import dev.redoubt.ui.Ids;
import dev.redoubt.ui.Ui;
import dev.redoubt.ui.files.Markers;
import dev.redoubt.ui.files.Models;
import dev.redoubt.ui.files.Validation;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Stream;

/** The runs since the workbench started, newest first. It keeps their staleness and their markers up to date. */
public final class History {
    private static final int MOST_RUNS = 20;
    private static final History INSTANCE = new History();

    static {
        Validation.get().subscribe(INSTANCE::modelValidated);
    }

    private final List<PastRun> runs = new CopyOnWriteArrayList<>();
    private final List<Runnable> listeners = new CopyOnWriteArrayList<>();

    private History() {}

    public static History get() {
        return INSTANCE;
    }

    public List<PastRun> runs() {
        return List.copyOf(runs);
    }

    /** The run of the same model before a given one. */
    public Optional<PastRun> before(PastRun run) {
        return runs.stream()
                .dropWhile(each -> !each.equals(run))
                .skip(1)
                .filter(each -> each.model().equals(run.model()))
                .findFirst();
    }

    /** Calls a listener on the user interface thread after each change, and returns what ends that. */
    public Runnable subscribe(Runnable listener) {
        listeners.add(listener);
        return () -> listeners.remove(listener);
    }

    /** Forgets all runs, and takes their markers away. */
    public void clear() {
        List<PastRun> old = runs();
        runs.clear();
        old.forEach(run -> Markers.replace(run.model(), Ids.REQUIREMENT_MARKER, "", List.of()));
        announce();
    }

    synchronized void add(PastRun run) {
        runs.add(0, run);
        if (runs.size() > MOST_RUNS) {
            runs.remove(MOST_RUNS);
        }
        announce();
        Validation.get().request(List.of(run.model())); // the text may have changed while it ran
    }

    private void modelValidated(Source source) {
        List<PastRun> own =
                runs.stream().filter(run -> run.model().equals(source.path())).toList();
        if (own.isEmpty()) {
            return;
        }
        List<String> now = texts(Models.inputs(source));
        boolean changed = false;
        for (PastRun run : own) {
            changed |= run.setStale(!texts(run.run().inputs()).equals(now));
        }
        // A run of one analysis leaves the verdicts of the others standing, so each requirement takes its latest one.
        List<Judgement> verdicts = own.stream()
                .filter(run -> !run.isStale() && run.isOfTheText())
                .flatMap(run -> run.run().requirements().stream())
                .toList();
        List<Problem> unmet = Places.requirements(source).stream()
                .flatMap(place -> marker(place, verdicts))
                .toList();
        Markers.replace(source.path(), Ids.REQUIREMENT_MARKER, source.text(), unmet);
        if (changed) {
            announce();
        }
    }

    private static Stream<Problem> marker(Places.Named requirement, List<Judgement> verdicts) {
        return verdicts.stream()
                .filter(judgement -> judgement.text().equals(requirement.name()))
                .limit(1)
                .filter(judgement -> judgement.verdict() != Judgement.Verdict.MET)
                .map(judgement -> new Problem(
                        Severity.WARNING,
                        judgement.verdict().label(),
                        "This requirement is " + judgement.verdict().label() + ": "
                                + String.join("; ", judgement.facts()),
                        requirement.location().span()));
    }

    private static List<String> texts(List<Run.Input> inputs) {
        return inputs.stream().map(Run.Input::text).toList();
    }

    private void announce() {
        Ui.later(() -> listeners.forEach(Runnable::run));
    }
}
