package dev.redoubt.ui.wizards;

import dev.redoubt.ui.files.Models;
import java.io.ByteArrayInputStream;
import java.io.InputStream;
import org.eclipse.core.resources.IFile;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.dialogs.WizardNewFileCreationPage;
import org.eclipse.ui.wizards.newresource.BasicNewResourceWizard;

/** A model file in an existing project. */
public final class NewModelWizard extends BasicNewResourceWizard {
    @Override
    public void init(IWorkbench workbench, IStructuredSelection current) {
        super.init(workbench, current);
        setWindowTitle("New Redoubt Model");
        WizardNewFileCreationPage page = new WizardNewFileCreationPage("model", current) {
            @Override
            protected InputStream getInitialContents() {
                return new ByteArrayInputStream(Projects.starter(getFileName().replaceFirst("\\.[^.]*$", "")));
            }
        };
        page.setTitle("Redoubt Model");
        page.setDescription("Create a small model to start from.");
        page.setFileExtension(Models.EXTENSION);
        page.setFileName("system." + Models.EXTENSION);
        addPage(page);
    }

    @Override
    public boolean performFinish() {
        IFile file = ((WizardNewFileCreationPage) getStartingPage()).createNewFile();
        return file != null && Projects.attempt(getShell(), () -> Projects.show(file));
    }
}
