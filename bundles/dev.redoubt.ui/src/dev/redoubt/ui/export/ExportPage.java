package dev.redoubt.ui.export;

import dev.redoubt.driver.OutputFolder;
import dev.redoubt.driver.ValidModel;
import dev.redoubt.exchange.Export;
import dev.redoubt.exchange.ExportFormat;
import dev.redoubt.exchange.Exporter;
import dev.redoubt.ui.Ui;
import dev.redoubt.ui.files.Models;
import dev.redoubt.ui.forms.Form;
import dev.redoubt.ui.forms.FormPage;
import dev.redoubt.ui.forms.SettingsFields;
import dev.redoubt.ui.run.Monitored;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;

/** The options of {@code redoubt export}. */
@SuppressWarnings("NullAway.Init") // Eclipse calls createControl first
final class ExportPage extends FormPage {
    private static final List<ExportFormat> FORMATS = List.of(ExportFormat.values());

    private final Path path;
    private final ValidModel model;
    private Combo format;
    private Combo only;
    private SettingsFields settings;
    private Text folder;

    ExportPage(Path path, ValidModel model) {
        super(
                String.valueOf(path.getFileName()),
                "Write the model in another tool's format. Files of the same names are replaced.");
        this.path = path;
        this.model = model;
    }

    @Override
    public void createControl(Composite parent) {
        Form form = new Form(parent);
        setControl(form.control());
        format = form.combo(
                "Fo&rmat:",
                SWT.READ_ONLY,
                FORMATS.stream().map(ExportFormat::description).toList());
        format.select(FORMATS.indexOf(FORMATS.stream()
                .filter(each -> !Exporter.choices(model.model(), each).isEmpty())
                .findFirst()
                .orElse(ExportFormat.XMI)));
        format.addListener(SWT.Selection, event -> offerChoices());
        only = form.combo("&Only:", SWT.DROP_DOWN, List.of());
        only.setToolTipText("Empty for all that the format takes. A point of a curve is named like curve[3].");
        settings = new SettingsFields(form, model.model().parameters());
        folder = form.path("Into fol&der:", "", true);
        folder.setText(path.resolveSibling("export").toString());
        offerChoices();
        form.onChange(this::validate);
    }

    /** Writes the files, and returns whether that succeeded. */
    boolean export() {
        ExportFormat chosen = format();
        Optional<String> part = Optional.of(only.getText()).filter(name -> !name.isBlank());
        List<String> values = settings.settings();
        long seed = settings.seed();
        Path target = folder().orElseThrow();
        Optional<Export> done = perform(true, monitor -> {
            Export export = model.with(values)
                    .export(
                            chosen,
                            part,
                            seed,
                            Optional.of(target),
                            new Monitored(monitor),
                            fault -> Ui.log("An analysis of " + path + " failed", fault));
            new OutputFolder(target).write(export);
            Models.refresh(target);
            return export;
        });
        done.ifPresent(export -> {
            if (!export.notes().isEmpty()) {
                MessageDialog.openInformation(getShell(), "Exported", Ui.literal(String.join("\n\n", export.notes())));
            }
            Ui.tell("The export is in " + target);
        });
        return done.isPresent();
    }

    @Override
    protected Optional<String> obstacle() {
        ValidModel.requireNoSweep(model.settings(settings.settings()).sweep());
        settings.seed();
        return folder().filter(place -> !Files.isRegularFile(place)).isPresent()
                ? Optional.empty()
                : Optional.of("Choose a folder.");
    }

    private ExportFormat format() {
        return FORMATS.get(format.getSelectionIndex());
    }

    /** A relative path starts at the model's folder. */
    private Optional<Path> folder() {
        return Form.pathOf(folder).map(path::resolveSibling).map(Path::normalize);
    }

    private void offerChoices() {
        only.setItems(Exporter.choices(model.model(), format()).toArray(String[]::new));
        only.setText("");
        only.setEnabled(format() != ExportFormat.XMI);
    }
}
