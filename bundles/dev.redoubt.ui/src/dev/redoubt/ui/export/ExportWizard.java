package dev.redoubt.ui.export;

import dev.redoubt.core.diagnostic.BadInputException;
import dev.redoubt.driver.ValidModel;
import dev.redoubt.ui.Ui;
import dev.redoubt.ui.files.ModelView;
import dev.redoubt.ui.files.Models;
import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.wizard.IWizardPage;
import org.eclipse.jface.wizard.Wizard;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IExportWizard;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchPage;

/** Writes what {@code redoubt export --out} would, of the selected or edited model as its editor holds it now. */
public final class ExportWizard extends Wizard implements IExportWizard {
    @Override
    public void init(IWorkbench workbench, IStructuredSelection selection) {
        setWindowTitle("Export Model");
        setNeedsProgressMonitor(true);
        Optional<Path> path = Models.pathOf(selection.getFirstElement())
                .or(() -> Ui.page()
                        .map(IWorkbenchPage::getActiveEditor)
                        .map(IEditorPart::getEditorInput)
                        .flatMap(ModelView::modelOf));
        try {
            addPage(path.<IWizardPage>map(file -> new ExportPage(
                            file, ValidModel.of(Models.workspace().source(file).modelFile())))
                    .orElseGet(() -> obstacle("Select or open a model first.")));
        } catch (BadInputException e) {
            addPage(obstacle("The model has an error. " + Ui.explanation(e)));
        }
    }

    @Override
    public boolean performFinish() {
        return ((ExportPage) getStartingPage()).export();
    }

    private static IWizardPage obstacle(String reason) {
        return new WizardPage("obstacle", "Model", null) {
            @Override
            public void createControl(Composite parent) {
                setControl(new Composite(parent, SWT.NONE));
                setMessage(reason, ERROR);
                setPageComplete(false);
            }
        };
    }
}
