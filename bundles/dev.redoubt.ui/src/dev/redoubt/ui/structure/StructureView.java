package dev.redoubt.ui.structure;

import dev.redoubt.analysis.spi.SystemCharts;
import dev.redoubt.core.result.Network;
import dev.redoubt.dsl.ide.Source;
import dev.redoubt.ui.Ui;
import dev.redoubt.ui.files.Models;
import dev.redoubt.ui.files.Validation;
import dev.redoubt.ui.run.Places;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.action.IToolBarManager;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.IWorkbenchPartReference;
import org.eclipse.ui.part.ViewPart;

/** The applications, platforms and systems of the model in the active editor, laid out by ELK as its text changes. */
@SuppressWarnings("NullAway.Init") // Eclipse calls createPartControl first
public final class StructureView extends ViewPart implements IPartListener2 {
    private final Job layout = Job.createSystem("Laying out the structure", (ICoreRunnable) monitor -> layOut());
    private volatile Optional<Path> model = Optional.empty();
    private volatile List<Network> wanted = List.of();
    private Map<Network, Picture> laidOut = Map.of();
    private Sheet sheet;

    @Override
    public void createPartControl(Composite parent) {
        sheet = new Sheet(
                parent,
                (network, node) -> model.ifPresent(path -> Places.reveal(
                        path,
                        network.title().replaceFirst("\\S+ ", ""),
                        List.of(node.label().replaceFirst(" \u00D7 \\d+$", "")))));
        IToolBarManager toolBar = getViewSite().getActionBars().getToolBarManager();
        toolBar.add(Ui.action("Zoom In", "zoom-in", () -> sheet.zoomBy(1.25)));
        toolBar.add(Ui.action("Zoom Out", "zoom-out", () -> sheet.zoomBy(0.8)));
        toolBar.add(Ui.action("Fit to the Width", "fit", () -> sheet.fit()));
        Runnable unsubscribe = Validation.get().subscribe(this::validated);
        getSite().getPage().addPartListener(this);
        parent.addDisposeListener(event -> {
            unsubscribe.run();
            getSite().getPage().removePartListener(this);
        });
        follow();
    }

    /** The networks on show. */
    public List<Network> networks() {
        return sheet.pictures().stream().map(Picture::network).toList();
    }

    @Override
    public void setFocus() {
        sheet.control().setFocus();
    }

    @Override
    public void partActivated(IWorkbenchPartReference part) {
        follow();
    }

    @Override
    public void partBroughtToTop(IWorkbenchPartReference part) {
        follow();
    }

    @Override
    public void partInputChanged(IWorkbenchPartReference part) {
        follow();
    }

    @Override
    public void partClosed(IWorkbenchPartReference part) {
        Ui.later(sheet.control(), this::follow);
    }

    private void follow() {
        Optional<Path> edited = Optional.ofNullable(getSite().getPage().getActiveEditor())
                .map(IEditorPart::getEditorInput)
                .flatMap(Models::pathOf);
        if (!edited.equals(model) || edited.isEmpty()) {
            model = edited;
            wanted = List.of();
            sheet.show(List.of());
            setContentDescription(edited.isEmpty() ? "Open a model to see its structure." : "");
            Validation.get().request(edited.stream().toList());
        }
    }

    /** While there is a syntax error, the last picture stays. */
    private void validated(Source source) {
        if (model.filter(source.path()::equals).isPresent()) {
            Optional<List<Network>> networks = source.diagnosis().elaboration().map(SystemCharts::of);
            Ui.later(
                    sheet.control(),
                    () -> setContentDescription(
                            networks.isEmpty() ? "Not up to date: the text has a syntax error." : ""));
            networks.ifPresent(found -> {
                wanted = found;
                layout.schedule();
            });
        }
    }

    private void layOut() {
        List<Network> networks = wanted;
        Map<Network, Picture> known = new HashMap<>(laidOut);
        List<Picture> pictures = networks.stream()
                .map(network -> known.computeIfAbsent(network, Picture::of))
                .toList();
        known.keySet().retainAll(networks);
        laidOut = known;
        Ui.later(sheet.control(), () -> {
            if (networks.equals(wanted)) {
                sheet.show(pictures);
            }
        });
    }
}
