package dev.redoubt.ui.files;

import dev.redoubt.core.diagnostic.BadInputException;
import dev.redoubt.core.diagnostic.Severity;
import dev.redoubt.core.result.Run;
import dev.redoubt.dsl.ide.Problem;
import dev.redoubt.dsl.ide.Source;
import dev.redoubt.dsl.ide.Span;
import dev.redoubt.dsl.ide.Workspace;
import dev.redoubt.ui.Ids;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.SafeRunner;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;

/**
 * Validates models in the background whenever their text, or that of a file they depend on, changes. It sets their
 * markers, and passes each parsed text on, so that the outline, the folds and the structure need not parse it again.
 */
public final class Validation extends Job {
    private static final long PAUSE_MILLISECONDS = 200;
    private static final Validation INSTANCE = new Validation();

    static {
        Changes.watch(INSTANCE);
    }

    private final Set<Path> changed = ConcurrentHashMap.newKeySet();
    private final Map<Path, Set<Path>> dependencies = new ConcurrentHashMap<>();
    /** Models with errors, which a file that appears may mend. */
    private final Set<Path> broken = ConcurrentHashMap.newKeySet();

    private final List<Consumer<Source>> listeners = new CopyOnWriteArrayList<>();

    private Validation() {
        super("Validating models");
        setSystem(true);
        setPriority(SHORT);
    }

    public static Validation get() {
        return INSTANCE;
    }

    /** Validates these files and the models that depend on them, once changes pause. */
    public void request(Collection<Path> files) {
        if (!files.isEmpty()) {
            changed.addAll(files);
            if (getState() == SLEEPING) {
                wakeUp(PAUSE_MILLISECONDS);
            }
            schedule(PAUSE_MILLISECONDS);
        }
    }

    /**
     * Calls a listener with each model that is validated, on the job's thread. It must not keep the source.
     *
     * @return what ends the subscription
     */
    public Runnable subscribe(Consumer<Source> listener) {
        listeners.add(listener);
        return () -> listeners.remove(listener);
    }

    /** The same for one model, which is validated now so that the listener hears of it. */
    public Runnable subscribe(Path model, Consumer<Source> listener) {
        Runnable end = subscribe(source -> {
            if (source.path().equals(model)) {
                listener.accept(source);
            }
        });
        request(List.of(model));
        return end;
    }

    /** Files have appeared or gone, which may be those that a broken model misses. */
    void requestBroken() {
        request(broken);
    }

    boolean concerns(Path file) {
        return Models.isModel(file) || dependencies.values().stream().anyMatch(files -> files.contains(file));
    }

    @Override
    public boolean belongsTo(Object family) {
        return Validation.class.equals(family);
    }

    @Override
    protected IStatus run(IProgressMonitor monitor) {
        Set<Path> files = new HashSet<>(changed);
        changed.removeAll(files);
        Set<Path> models =
                new LinkedHashSet<>(files.stream().filter(Models::isModel).toList());
        dependencies.forEach((model, used) -> {
            if (used.stream().anyMatch(files::contains)) {
                models.add(model);
            }
        });
        for (Path model : models) {
            if (monitor.isCanceled()) {
                return Status.CANCEL_STATUS;
            }
            SafeRunner.run(() -> validate(Models.workspace(), model));
        }
        return Status.OK_STATUS;
    }

    private void validate(Workspace workspace, Path model) {
        broken.remove(model);
        if (!Files.exists(model) && Models.bufferOf(model).isEmpty()) {
            dependencies.remove(model);
            return;
        }
        try {
            Source source = workspace.source(model);
            List<Problem> problems = source.problems();
            Markers.replace(model, Ids.PROBLEM_MARKER, source.text(), problems);
            if (problems.stream().anyMatch(Problem::isError)) {
                broken.add(model);
            }
            dependencies.put(
                    model,
                    Set.copyOf(Models.inputs(source).stream()
                            .map(Run.Input::file)
                            .map(Path::of)
                            .toList()));
            listeners.forEach(listener -> SafeRunner.run(() -> listener.accept(source)));
        } catch (BadInputException e) {
            var reason = e.diagnostics().get(0);
            Markers.replace(
                    model,
                    Ids.PROBLEM_MARKER,
                    "",
                    List.of(new Problem(Severity.ERROR, reason.code(), reason.message(), new Span(0, 0))));
        }
    }
}
