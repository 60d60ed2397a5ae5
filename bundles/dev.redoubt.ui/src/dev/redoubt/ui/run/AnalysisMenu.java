package dev.redoubt.ui.run;

import dev.redoubt.core.diagnostic.BadInputException;
import dev.redoubt.dsl.ide.navigation.OutlineNode;
import dev.redoubt.ui.Ids;
import dev.redoubt.ui.Ui;
import dev.redoubt.ui.files.Models;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.eclipse.jface.action.IContributionItem;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.actions.CompoundContributionItem;
import org.eclipse.ui.handlers.IHandlerService;
import org.eclipse.ui.menus.CommandContributionItem;
import org.eclipse.ui.menus.CommandContributionItemParameter;

/** One menu item for each analysis of the model. */
public final class AnalysisMenu extends CompoundContributionItem {
    @Override
    protected IContributionItem[] getContributionItems() {
        Object state =
                PlatformUI.getWorkbench().getService(IHandlerService.class).getCurrentState();
        return Targets.of(state).map(AnalysisMenu::analyses).orElse(List.of()).stream()
                .map(AnalysisMenu::item)
                .toArray(IContributionItem[]::new);
    }

    private static List<OutlineNode> analyses(Path model) {
        try {
            return OutlineNode.of(Models.workspace().source(model)).stream()
                    .filter(OutlineNode::analysis)
                    .toList();
        } catch (BadInputException e) {
            return List.of();
        }
    }

    private static IContributionItem item(OutlineNode analysis) {
        CommandContributionItemParameter item = new CommandContributionItemParameter(
                PlatformUI.getWorkbench().getActiveWorkbenchWindow(),
                null,
                Ids.RUN_COMMAND,
                CommandContributionItem.STYLE_PUSH);
        item.label = Ui.literal(analysis.label() + " (" + analysis.keyword() + ")");
        item.parameters = Map.of(Ids.ANALYSIS_PARAMETER, analysis.label());
        return new CommandContributionItem(item);
    }
}
