package dev.redoubt.ui.forms;

import dev.redoubt.core.diagnostic.BadInputException;
import dev.redoubt.driver.OptionErrors;
import dev.redoubt.model.check.Code;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.widgets.WidgetFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.DirectoryDialog;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Text;

/** Labelled fields, one to a row. */
public final class Form {
    private static final int FIELD_WIDTH = 320;

    private final Composite grid;
    private Runnable changed = () -> {};

    public Form(Composite parent) {
        grid = new Composite(parent, SWT.NONE);
        GridLayoutFactory.swtDefaults().numColumns(3).applyTo(grid);
    }

    public Composite control() {
        return grid;
    }

    /** Sets what to do from now on when the user changes a field. */
    public void onChange(Runnable listener) {
        changed = listener;
    }

    /** A field of text, which shows a hint while it is empty. */
    public Text text(String label, String hint) {
        label(label);
        Text text = watched(new Text(grid, SWT.BORDER));
        text.setMessage(hint);
        GridDataFactory.fillDefaults()
                .align(SWT.FILL, SWT.CENTER)
                .grab(true, false)
                .span(2, 1)
                .hint(FIELD_WIDTH, SWT.DEFAULT)
                .applyTo(text);
        return text;
    }

    /** The same for a file or a folder, with a button to look for one. */
    public Text path(String label, String hint, boolean folder) {
        Text text = text(label, hint);
        GridDataFactory.createFrom((GridData) text.getLayoutData()).span(1, 1).applyTo(text);
        WidgetFactory.button(SWT.PUSH)
                .text("Browse...")
                .onSelect(event -> Optional.ofNullable(
                                folder
                                        ? new DirectoryDialog(grid.getShell()).open()
                                        : new FileDialog(grid.getShell(), SWT.OPEN).open())
                        .ifPresent(text::setText))
                .create(grid);
        return text;
    }

    /** A choice, at its first item. */
    public Combo combo(String label, int style, List<String> items) {
        label(label);
        Combo combo = watched(new Combo(grid, style));
        combo.setItems(items.toArray(String[]::new));
        combo.select(0);
        GridDataFactory.fillDefaults().span(2, 1).applyTo(combo);
        return combo;
    }

    /** What a field holds, unless it is blank. */
    public static Optional<String> valueOf(Text field) {
        return Optional.of(field.getText().strip()).filter(text -> !text.isEmpty());
    }

    /**
     * The same as a path.
     *
     * @throws BadInputException if it cannot be one
     */
    public static Optional<Path> pathOf(Text field) {
        try {
            return valueOf(field).map(Path::of);
        } catch (InvalidPathException e) {
            throw OptionErrors.of(field.getText(), "this is not a path", Code.SYNTAX);
        }
    }

    /** Starts a row whose field the caller adds. */
    public void label(String text) {
        WidgetFactory.label(SWT.NONE).text(text).create(grid);
    }

    void changed() {
        changed.run();
    }

    private <T extends Control> T watched(T field) {
        field.addListener(SWT.Modify, event -> changed());
        return field;
    }
}
