package dev.redoubt.design.workbench;

import dev.redoubt.core.result.Run;
import dev.redoubt.design.sketch.Host;
import dev.redoubt.design.sketch.Item;
import dev.redoubt.design.sketch.Sketch;
import dev.redoubt.design.text.Revision;
import dev.redoubt.dsl.ide.Workspace;
import dev.redoubt.dsl.ide.navigation.Location;
import dev.redoubt.ui.Ui;
import dev.redoubt.ui.files.Editors;
import dev.redoubt.ui.files.Models;
import dev.redoubt.ui.files.Validation;
import dev.redoubt.ui.run.History;
import dev.redoubt.ui.run.PastRun;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.jface.viewers.ColumnViewer;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.IWorkbenchPartReference;

/** Serves one sketch for as long as its Sirius session is open. */
final class SessionHost implements Host {
    private final Resource resource;
    private final Path model;
    private final Sketch sketch;
    private final Places places = new Places();
    private final Set<Path> edited = new LinkedHashSet<>();
    private final List<Runnable> subscriptions = new ArrayList<>();
    private volatile boolean stopped;

    SessionHost(Resource resource, Path model) {
        this.resource = resource;
        this.model = model;

        sketch = new Sketch(resource.getContents().get(0), model, this);
        later(this::start);
    }

    void stop() {
        stopped = true;
        Ui.later(() -> subscriptions.forEach(Runnable::run));
    }

    /** Counts the model among the texts that a diagram has edited. */
    void adopt() {
        edited.add(model);
    }

    /** Saving a diagram saves the texts that it has edited. */
    void saved() {
        Ui.later(() -> TextEditors.save(List.copyOf(edited)));
    }

    @Override
    public Workspace workspace() {
        return Models.workspace();
    }

    @Override
    public Collection<Path> models() {
        return Models.all();
    }

    @Override
    public List<Run> runs() {
        return History.get().runs().stream()
                .filter(run -> run.model().equals(model) && run.isOfTheText())
                .map(PastRun::run)
                .toList();
    }

    @Override
    public void write(Map<Path, Revision> revisions) {
        TextEditors.write(revisions);
        edited.addAll(revisions.keySet());
    }

    @Override
    public void record(Runnable change) {
        session().ifPresent(session -> session.record(change));
    }

    @Override
    public void redraw(Runnable change, Predicate<Item> placed) {
        session().ifPresent(session -> {
            sketch.sheets().forEach(sheet -> session.representation(sheet).ifPresent(each -> places.note(sheet, each)));
            change.run();
            for (Item sheet : sketch.sheets()) {
                session.representation(sheet).ifPresent(representation -> {
                    session.name(representation, sheet.label());
                    if (placed.test(sheet)) {
                        places.refresh(sheet, representation);
                    }
                });
            }
        });
    }

    @Override
    public void later(Runnable action) {
        Ui.later(action);
    }

    @Override
    public void catchUp() {
        session().ifPresent(session -> {
            if (!sketch.isUpToDate()) {
                session.perform(() -> redraw(sketch::update, sheet -> true));
            }
            session.forgetUndo();
        });
    }

    @Override
    public void tell(String news) {
        News.tell(news);
    }

    @Override
    public void refuse(String reason) {
        Diagrams.refuse(reason);
    }

    @Override
    public void reveal(Location text) {
        Editors.reveal(text.file(), text.span());
    }

    private Optional<Session> session() {
        return stopped ? Optional.empty() : Session.of(resource);
    }

    private void start() {
        if (session().isEmpty()) {
            return; // someone is only looking into the file
        }
        subscriptions.add(Validation.get().subscribe(model, source -> later(this::follow)));
        subscriptions.add(History.get().subscribe(this::follow));
        IPartListener2 closing = new IPartListener2() {
            @Override
            public void partClosed(IWorkbenchPartReference part) {
                if (part.getId().startsWith("org.eclipse.sirius.")) {
                    later(() -> session().ifPresent(Session::closeIfUnused));
                }
            }
        };
        Ui.page().ifPresent(page -> {
            page.addPartListener(closing);
            subscriptions.add(() -> page.removePartListener(closing));
        });
    }

    /** The layout is saved whenever the text is, so that typing alone never leaves a diagram unsaved. */
    private void follow() {
        session().ifPresent(session -> {
            sketch.flush();
            sketch.reread();
            if (!sketch.isUpToDate()) {
                catchUp();
            }
            later(SessionHost::refillTables);
            edited.removeIf(file -> !TextEditors.isUnsaved(file));
            if (edited.isEmpty() && !TextEditors.isUnsaved(model)) {
                session.saveIfDirty();
            }
        });
    }

    /** When a column goes, Sirius moves the headings after it but not their cells, which then show others' times. */
    private static void refillTables() {
        Ui.page().stream()
                .flatMap(page -> Arrays.stream(page.getEditorReferences()))
                .filter(editor -> editor.getId().startsWith("org.eclipse.sirius.table."))
                .flatMap(editor -> Stream.ofNullable(editor.getEditor(false)))
                .flatMap(editor -> Sirius.call(editor, "getViewer").stream())
                .map(ColumnViewer.class::cast)
                .filter(table -> !table.isCellEditorActive())
                .forEach(ColumnViewer::refresh);
    }
}
