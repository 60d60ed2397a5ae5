package dev.redoubt.design.workbench;

import dev.redoubt.core.diagnostic.BadInputException;
import dev.redoubt.design.figure.Figure;
import dev.redoubt.design.figure.Kind;
import dev.redoubt.design.text.Refusal;
import dev.redoubt.ui.Ui;
import dev.redoubt.ui.files.Models;
import dev.redoubt.ui.run.Targets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.ActionContributionItem;
import org.eclipse.jface.action.IContributionItem;
import org.eclipse.jface.action.Separator;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.actions.CompoundContributionItem;
import org.eclipse.ui.handlers.IHandlerService;

/** One menu item for each diagram that the model has or could get; without Sirius, one that says how to get that. */
public final class DiagramMenu extends CompoundContributionItem {
    private static final String ADVICE = """
            The diagram editors need Eclipse Sirius, which this installation lacks.

            Choose Help > Install New Software, and add two sites: the Eclipse 2025-12 release repository, and \
            Redoubt's update site. Then install "Redoubt Diagrams" from the latter, which brings Sirius with it.""";

    @Override
    protected IContributionItem[] getContributionItems() {
        Object state =
                PlatformUI.getWorkbench().getService(IHandlerService.class).getCurrentState();
        List<IContributionItem> items = Sirius.isInstalled()
                ? Targets.of(state).map(DiagramMenu::diagrams).orElse(List.of())
                : List.of(item("How to Get the Diagram Editors...", DiagramMenu::advise));
        return items.toArray(IContributionItem[]::new);
    }

    private static List<IContributionItem> diagrams(Path model) {
        List<IContributionItem> items = new ArrayList<>();
        try {
            if (!Models.workspace().text(model).text().isBlank()) {
                for (Figure sheet : Diagrams.drawing(model).sheets()) {
                    String key = sheet.key();
                    items.add(item(sheet.label(), () -> Diagrams.open(model, key)));
                }
            }
        } catch (Refusal refusal) {
            return List.of(remark(refusal.sentence()));
        } catch (BadInputException e) {
            return List.of(remark(Ui.sentence(e)));
        }
        items.add(new Separator());
        for (Kind kind : List.of(Kind.APPLICATION, Kind.PLATFORM, Kind.PROGRAM)) {
            items.add(item("New " + kind.className(), () -> Diagrams.create(model, kind)));
        }
        return items;
    }

    private static ActionContributionItem item(String label, Runnable effect) {
        // A menu takes what follows the last "@" for a key.
        return new ActionContributionItem(new Action(Ui.literal(label) + (label.contains("@") ? "@" : "")) {
            @Override
            public void run() {
                try {
                    effect.run();
                } catch (Refusal refusal) {
                    Diagrams.refuse(refusal.sentence());
                }
            }
        });
    }

    private static IContributionItem remark(String text) {
        ActionContributionItem item = item(text, () -> {});
        item.getAction().setEnabled(false);
        return item;
    }

    private static void advise() {
        MessageDialog.openInformation(
                PlatformUI.getWorkbench().getModalDialogShellProvider().getShell(), "Diagram Editors", ADVICE);
    }
}
