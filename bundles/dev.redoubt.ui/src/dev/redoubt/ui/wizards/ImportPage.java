package dev.redoubt.ui.wizards;

import dev.redoubt.driver.Importer;
import dev.redoubt.exchange.Deployment;
import dev.redoubt.exchange.Imports;
import dev.redoubt.model.SchedulingMethod;
import dev.redoubt.ui.forms.Form;
import dev.redoubt.ui.forms.FormPage;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;

/** The file to import, the options of {@code redoubt import}, and the project to put the model in. */
@SuppressWarnings("NullAway.Init") // Eclipse calls createControl first
final class ImportPage extends FormPage {
    private final String suggestedProject;
    private Text file;
    private Text times;
    private Text processors;
    private Combo network;
    private Text failureRate;
    private Text gsfr;
    private Combo method;
    private Text speed;
    private Text bandwidth;
    private Text project;

    ImportPage(String suggestedProject) {
        super("Task Graph, Topology or XMI", "Make a model of " + Imports.FORMATS + ", or of XMI.");
        this.suggestedProject = suggestedProject;
    }

    @Override
    public void createControl(Composite parent) {
        Form form = new Form(parent);
        file = form.path("F&ile:", "", false);
        times = form.path("&Times:", "For a matrix of flows: the matrix of the tasks' times", false);
        processors = form.text("&Processors:", "Those that the file lists, else 4");
        network = form.combo(
                "N&etwork:",
                SWT.READ_ONLY,
                Arrays.stream(Deployment.Network.values())
                        .map(kind -> kind.name().toLowerCase(Locale.ROOT))
                        .toList());
        failureRate = form.text("Failure &rate:", "Such as 200 FIT, or 1e-5 per unit of the file's time");
        gsfr = form.text("&GSFR objective:", "Without one, nothing is replicated");
        method = form.combo("&Method:", SWT.READ_ONLY, List.of("default"));
        SchedulingMethod.VALUES.forEach(each -> method.add(each.getLiteral()));
        speed = form.text("&Speed:", "1e10 a second for operations, else 1");
        bandwidth = form.text("Band&width:", "The file's, or 1 Gbit/s for sizes in bytes, else 1");
        project = form.text("Into pro&ject:", "An existing project, or a new one");
        project.setText(suggestedProject);
        form.onChange(this::validate);
        setPageComplete(false);
        setControl(form.control());
    }

    Path source() {
        return Form.pathOf(file).orElseThrow();
    }

    Optional<Path> times() {
        return Form.pathOf(times);
    }

    String project() {
        return project.getText().strip();
    }

    Deployment deployment() {
        return Importer.deployment(
                Form.valueOf(processors).map(Integer::valueOf).orElse(null),
                Deployment.Network.valueOf(network.getText().toUpperCase(Locale.ROOT)),
                Form.valueOf(failureRate).orElse(null),
                Form.valueOf(gsfr).orElse(null),
                Form.valueOf(speed).orElse(null),
                Form.valueOf(bandwidth).orElse(null),
                SchedulingMethod.get(method.getText()));
    }

    @Override
    protected Optional<String> obstacle() {
        if (!processors.getText().strip().matches("\\d{0,9}")) {
            return Optional.of("The number of processors must be a whole number.");
        }
        deployment();
        times();
        if (Form.pathOf(file).filter(Files::isRegularFile).isEmpty()) {
            return Optional.of("Choose the file to import.");
        }
        IStatus name = ResourcesPlugin.getWorkspace().validateName(project(), IResource.PROJECT);
        return name.isOK() ? Optional.empty() : Optional.of(name.getMessage());
    }
}
