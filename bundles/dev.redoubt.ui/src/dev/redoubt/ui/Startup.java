package dev.redoubt.ui;

import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.IWorkbenchActionConstants;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.action.IContributionItem;
import org.eclipse.jface.dialogs.TrayDialog;
import org.eclipse.core.runtime.Platform;
import dev.redoubt.ui.files.Models;
import dev.redoubt.ui.files.Validation;
import java.util.List;
import org.eclipse.core.expressions.EvaluationResult;
import org.eclipse.core.expressions.Expression;
import org.eclipse.core.expressions.ExpressionInfo;
import org.eclipse.core.expressions.IEvaluationContext;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.ISources;
import org.eclipse.ui.IStartup;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.contexts.IContextService;

/** Starts validating the workspace's models, and turns the editor's keys on whenever a model is being edited. */
public final class Startup implements IStartup {
    @Override
    public void earlyStartup() {
        Validation.get().request(List.copyOf(Models.all()));
        if (Platform.getBundle("org.eclipse.help.ui") == null) {
            Ui.later(Startup::hideHelp);
        }
        Ui.later(() -> PlatformUI.getWorkbench()
                .getService(IContextService.class)
                .activateContext(Ids.EDITOR_CONTEXT, new ModelEditorActive()));
    }

    /** The product has no help system, so Eclipse's entries for it would do nothing. */
    private static void hideHelp() {
        TrayDialog.setDialogHelpAvailable(false);
        for (IWorkbenchWindow window : PlatformUI.getWorkbench().getWorkbenchWindows()) {
            Menu bar = window.getShell().getMenuBar();
            if (bar != null && bar.getData(MenuManager.MANAGER_KEY) instanceof MenuManager menus) {
                for (String id : List.of("helpContents", "helpSearch", "dynamicHelp")) {
                    IContributionItem item = menus.findUsingPath(IWorkbenchActionConstants.M_HELP + "/" + id);
                    if (item != null) {
                        item.setVisible(false);
                    }
                }
            }
        }
    }

    /** The generic editor has one key context for all languages; ours must not take keys from the others. */
    private static final class ModelEditorActive extends Expression {
        @Override
        public EvaluationResult evaluate(IEvaluationContext context) {
            return EvaluationResult.valueOf(context.getVariable(ISources.ACTIVE_PART_NAME) instanceof IEditorPart editor
                    && Models.pathOf(editor.getEditorInput()).isPresent());
        }

        @Override
        public void collectExpressionInfo(ExpressionInfo info) {
            info.addVariableNameAccess(ISources.ACTIVE_PART_NAME);
        }
    }
}
