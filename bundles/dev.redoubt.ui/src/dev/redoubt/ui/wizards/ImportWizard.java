package dev.redoubt.ui.wizards;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.redoubt.driver.Importer;
import dev.redoubt.exchange.Deployment;
import dev.redoubt.ui.files.Models;
import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IWorkspaceRoot;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.wizard.Wizard;
import org.eclipse.ui.IImportWizard;
import org.eclipse.ui.IWorkbench;

/** Imports a task graph, a topology or XMI as {@code redoubt import} does, into a new file that overwrites none. */
public final class ImportWizard extends Wizard implements IImportWizard {
    @Override
    public void init(IWorkbench workbench, IStructuredSelection selection) {
        setWindowTitle("Import Model");
        setNeedsProgressMonitor(true);
        IResource selected = Adapters.adapt(selection.getFirstElement(), IResource.class);
        addPage(new ImportPage(
                selected == null || selected.getProject() == null
                        ? "Imported"
                        : selected.getProject().getName()));
    }

    @Override
    public boolean performFinish() {
        ImportPage page = (ImportPage) getStartingPage();
        Path source = page.source();
        Deployment deployment = page.deployment();
        Optional<Path> times = page.times();
        Optional<Path> folder = folderOf(page.project());
        Optional<String> text = page.perform(false, monitor -> Importer.text(source, times, deployment, folder));
        return text.isPresent()
                && Projects.attempt(getShell(), () -> {
                    IFile file = unused(
                            Projects.project(page.project(), null),
                            String.valueOf(source.getFileName()).replaceFirst("(?<=.)\\.[^.]*$", ""));
                    file.create(text.orElseThrow().getBytes(UTF_8), false, false, null);
                    Projects.show(file);
                });
    }

    /** Where a project is, or will be once it is made. */
    private static Optional<Path> folderOf(String name) {
        IWorkspaceRoot root = ResourcesPlugin.getWorkspace().getRoot();
        return root.getProject(name).exists()
                ? Models.localPath(root.getProject(name).getLocationURI())
                : Models.localPath(root.getLocationURI()).map(workspace -> workspace.resolve(name));
    }

    private static IFile unused(IProject project, String name) {
        IFile file = project.getFile(name + "." + Models.EXTENSION);
        for (int copy = 2; file.exists(); copy++) {
            file = project.getFile(name + "-" + copy + "." + Models.EXTENSION);
        }
        return file;
    }
}
