package dev.redoubt.ui.wizards;

import dev.redoubt.ui.files.Models;
import org.eclipse.core.resources.IFile;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.wizard.Wizard;
import org.eclipse.ui.INewWizard;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.dialogs.WizardNewProjectCreationPage;

/** A project with a first model in it. */
public final class NewProjectWizard extends Wizard implements INewWizard {
    private final WizardNewProjectCreationPage page = new WizardNewProjectCreationPage("project");

    @Override
    public void init(IWorkbench workbench, IStructuredSelection selection) {
        setWindowTitle("New Redoubt Project");
        page.setTitle("Redoubt Project");
        page.setDescription("Create a project with a small model to start from.");
        addPage(page);
    }

    @Override
    public boolean performFinish() {
        return Projects.attempt(getShell(), () -> {
            String name = page.getProjectName();
            IFile model = Projects.project(name, page.useDefaults() ? null : page.getLocationURI())
                    .getFile(name + "." + Models.EXTENSION);
            if (!model.exists()) {
                model.create(Projects.starter(name), false, false, null);
            }
            Projects.show(model);
        });
    }
}
