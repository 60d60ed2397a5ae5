package dev.redoubt.ui.run;

import dev.redoubt.core.diagnostic.BadInputException;
import dev.redoubt.driver.ValidModel;
import dev.redoubt.model.Analysis;
import dev.redoubt.model.study.Factor;
import dev.redoubt.ui.Ui;
import dev.redoubt.ui.forms.Form;
import dev.redoubt.ui.forms.SettingsFields;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.dialogs.TitleAreaDialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;

/** The options of {@code redoubt run}: the analyses, values or sweeps of parameters, and the seed. */
@SuppressWarnings("NullAway.Init") // Eclipse calls createDialogArea first
final class RunDialog extends TitleAreaDialog {
    private static final int MOST_ROWS = 7;
    private static final String ADVICE =
            "Give a parameter another value, or sweep it over a list or a range:\n1,2,5 or 3..7 or 0..1:11 or"
                    + " 1e-6..1e-3:4:log";

    private final Path path;
    private final ValidModel model;
    private Table analyses;
    private SettingsFields settings;
    private Optional<Request> answer = Optional.empty();

    RunDialog(Shell parent, Path path, ValidModel model) {
        super(parent);
        this.path = path;
        this.model = model;
    }

    /** Opens the dialog, and returns what to run unless it was cancelled. */
    Optional<Request> ask() {
        open();
        return answer;
    }

    @Override
    protected boolean isResizable() {
        return true;
    }

    @Override
    protected Control createDialogArea(Composite parent) {
        getShell().setText("Run With Options");
        setTitle(Ui.literal(String.valueOf(path.getFileName())));
        Composite area = (Composite) super.createDialogArea(parent);
        Form form = new Form(area);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(form.control());
        Request last = LastRequests.of(path);
        form.label("&Only:");
        analyses = new Table(form.control(), SWT.CHECK | SWT.BORDER);
        analyses.setToolTipText("With none ticked, all run. An analysis brings those that feed it.");
        for (Analysis analysis : model.model().analyses()) {
            TableItem item = new TableItem(analyses, SWT.NONE);
            item.setText(analysis.getName());
            item.setChecked(last.only().contains(analysis.getName()));
        }
        GridDataFactory.fillDefaults()
                .span(2, 1)
                .hint(SWT.DEFAULT, Math.min(MOST_ROWS, analyses.getItemCount()) * analyses.getItemHeight())
                .applyTo(analyses);
        settings = new SettingsFields(form, model.model().parameters());
        settings.show(last.settings(), last.seed());
        analyses.addListener(SWT.Selection, event -> validate());
        form.onChange(this::validate);
        return area;
    }

    @Override
    protected void createButtonsForButtonBar(Composite parent) {
        createButton(parent, IDialogConstants.OK_ID, "&Run", true);
        createButton(parent, IDialogConstants.CANCEL_ID, IDialogConstants.CANCEL_LABEL, false);
    }

    @Override
    public void create() {
        super.create();
        validate();
    }

    /** The model is elaborated only now, and not with every key. */
    @Override
    protected void okPressed() {
        try {
            Request request = request();
            request.runner(model.with(request.settings()));
            LastRequests.put(path, request);
            answer = Optional.of(request);
            super.okPressed();
        } catch (BadInputException e) {
            setErrorMessage(Ui.explanation(e));
        }
    }

    private Request request() {
        return new Request(
                Arrays.stream(analyses.getItems())
                        .filter(TableItem::getChecked)
                        .map(TableItem::getText)
                        .toList(),
                settings.settings(),
                settings.seed());
    }

    private void validate() {
        try {
            Request request = request();
            setMessage(describe(request, model.settings(request.settings()).sweep()));
            setErrorMessage(null);
        } catch (BadInputException e) {
            setErrorMessage(Ui.explanation(e));
        }
        getButton(IDialogConstants.OK_ID).setEnabled(getErrorMessage() == null);
    }

    private static String describe(Request request, List<Factor> sweep) {
        if (sweep.isEmpty()) {
            return ADVICE;
        }
        return "A sweep of " + (long) Factor.combinations(sweep) + " points, over "
                + (request.only().isEmpty()
                        ? "all analyses but the model's own studies."
                        : String.join(", ", request.only()) + ".");
    }
}
