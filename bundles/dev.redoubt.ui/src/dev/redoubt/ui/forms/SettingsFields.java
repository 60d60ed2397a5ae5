package dev.redoubt.ui.forms;

import dev.redoubt.analysis.RunOptions;
import dev.redoubt.core.diagnostic.BadInputException;
import dev.redoubt.core.units.Quantity;
import dev.redoubt.driver.OptionErrors;
import dev.redoubt.model.check.Code;
import dev.redoubt.ui.Ui;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Text;

/** The rows of a form that stand for {@code --set} and {@code --seed}. An empty field leaves its value as it is. */
public final class SettingsFields {
    private static final int MOST_HEIGHT = 260;

    private final Map<String, Text> fields = new LinkedHashMap<>();
    private final Text seed;

    /** Adds a field for each parameter, which shows the declared value while it is empty. */
    public SettingsFields(Form form, Map<String, Quantity> parameters) {
        if (!parameters.isEmpty()) {
            form.label("&Parameters:");
            ScrolledComposite scroller = new ScrolledComposite(form.control(), SWT.V_SCROLL | SWT.BORDER);
            Form rows = new Form(scroller);
            parameters.forEach((name, value) -> fields.put(
                    name,
                    rows.text(Ui.literal(name), Double.isNaN(value.value()) ? "from an analysis" : value.format())));
            rows.onChange(form::changed);
            Point size = rows.control().computeSize(SWT.DEFAULT, SWT.DEFAULT);
            scroller.setContent(rows.control());
            scroller.setExpandHorizontal(true);
            scroller.setExpandVertical(true);
            scroller.setMinHeight(size.y);
            scroller.setShowFocusedControl(true);
            GridDataFactory.fillDefaults()
                    .grab(true, true)
                    .span(2, 1)
                    .hint(size.x, Math.min(size.y, MOST_HEIGHT))
                    .applyTo(scroller);
        }
        seed = form.text("&Seed:", Long.toString(RunOptions.defaults().seed()));
    }

    /** Fills the fields in. Settings of parameters that the model no longer has are dropped. */
    public void show(List<String> settings, long seedValue) {
        for (String setting : settings) {
            int equals = setting.lastIndexOf('=');
            Text field = fields.get(setting.substring(0, Math.max(0, equals)));
            if (field != null) {
                field.setText(setting.substring(equals + 1));
            }
        }
        seed.setText(seedValue == RunOptions.defaults().seed() ? "" : Long.toString(seedValue));
    }

    /** Each as {@code PARAM=VALUES}. */
    public List<String> settings() {
        List<String> settings = new ArrayList<>();
        fields.forEach((name, field) -> Form.valueOf(field).ifPresent(value -> settings.add(name + "=" + value)));
        return settings;
    }

    /** Throws {@link BadInputException} if the field holds no seed. */
    public long seed() {
        try {
            return Form.valueOf(seed)
                    .map(Long::parseLong)
                    .orElse(RunOptions.defaults().seed());
        } catch (NumberFormatException e) {
            throw OptionErrors.of("--seed", "expected a whole number", Code.SYNTAX);
        }
    }
}
