package dev.redoubt.ui.wizards;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.redoubt.dsl.syntax.Quoting;
import dev.redoubt.ui.Ids;
import dev.redoubt.ui.Ui;
import dev.redoubt.ui.files.Editors;
import dev.redoubt.ui.files.Models;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URI;
import java.util.Objects;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IProjectDescription;
import org.eclipse.core.resources.IWorkspace;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jface.dialogs.ErrorDialog;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.wizards.newresource.BasicNewResourceWizard;
import org.jspecify.annotations.Nullable;

/** What the wizards share: making projects and files, and showing them. */
final class Projects {
    private Projects() {}

    interface Step {
        void run() throws CoreException;
    }

    /** Runs a step, shows why it failed if it did, and returns whether it succeeded. */
    static boolean attempt(Shell shell, Step step) {
        try {
            step.run();
            return true;
        } catch (CoreException e) {
            ErrorDialog.openError(shell, "Redoubt", null, e.getStatus());
            return false;
        }
    }

    /** An open project, created if need be; a null location means the workspace's folder. */
    static IProject project(String name, @Nullable URI location) throws CoreException {
        IWorkspace workspace = ResourcesPlugin.getWorkspace();
        IProject project = workspace.getRoot().getProject(name);
        if (!project.exists()) {
            IProjectDescription description = workspace.newProjectDescription(name);
            description.setLocationURI(location);
            project.create(description, null);
        }
        project.open(null);
        return project;
    }

    /** A small model that runs as it is. */
    static byte[] starter(String name) {
        try (InputStream in = Objects.requireNonNull(Projects.class.getResourceAsStream("starter.txt"))) {
            return new String(in.readAllBytes(), UTF_8)
                    .replace("NAME", Quoting.write(name))
                    .getBytes(UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Leaves the welcome page for the Redoubt perspective, and opens a model there. */
    static void show(IFile file) throws CoreException {
        IWorkbench workbench = PlatformUI.getWorkbench();
        if (workbench.getIntroManager().getIntro() != null) {
            workbench.getIntroManager().closeIntro(workbench.getIntroManager().getIntro());
        }
        if (Ui.page().isPresent()) {
            workbench.showPerspective(Ids.PERSPECTIVE, workbench.getActiveWorkbenchWindow());
            BasicNewResourceWizard.selectAndReveal(file, workbench.getActiveWorkbenchWindow());
        }
        // A wizard that closes gives the focus back to where it was, which may be the welcome page that has just gone.
        Models.pathOf(file)
                .flatMap(Editors::open)
                .ifPresent(editor -> Ui.later(editor.getAdapter(Control.class), editor::setFocus));
    }
}
