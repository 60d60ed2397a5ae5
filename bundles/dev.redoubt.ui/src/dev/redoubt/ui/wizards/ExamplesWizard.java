package dev.redoubt.ui.wizards;

import java.util.List;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.wizard.Wizard;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.INewWizard;
import org.eclipse.ui.IWorkbench;

/** Copies the examples into the workspace and opens the chosen one. */
public final class ExamplesWizard extends Wizard implements INewWizard {
    private final List<Example> examples = Example.all();
    private int chosen;

    @Override
    public void init(IWorkbench workbench, IStructuredSelection selection) {
        setWindowTitle("Redoubt Examples");
        addPage(new WizardPage("examples", "Redoubt Examples", null) {
            @Override
            public void createControl(Composite parent) {
                setDescription("Copy the examples into the project '" + Example.PROJECT + "', and open one.");
                setControl(choice(parent));
            }
        });
    }

    private Composite choice(Composite parent) {
        Composite body = new Composite(parent, SWT.NONE);
        GridLayoutFactory.swtDefaults().applyTo(body);
        org.eclipse.swt.widgets.List names = new org.eclipse.swt.widgets.List(body, SWT.BORDER | SWT.V_SCROLL);
        names.setItems(examples.stream().map(Example::fileName).toArray(String[]::new));
        names.select(chosen);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(names);
        Label description = new Label(body, SWT.WRAP);
        description.setText(examples.get(chosen).description());
        GridDataFactory.fillDefaults().hint(420, 70).applyTo(description);
        names.addListener(SWT.Selection, event -> {
            chosen = Math.max(0, names.getSelectionIndex());
            description.setText(examples.get(chosen).description());
        });
        return body;
    }

    @Override
    public boolean performFinish() {
        return Projects.attempt(getShell(), examples.get(chosen)::open);
    }
}
