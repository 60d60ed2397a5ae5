package dev.redoubt.ui;

import static dev.redoubt.testing.LiveWorkbench.until;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.Widget;

/** Works the workbench's widgets as a user would, from the user interface thread. */
final class Robot {
    private Robot() {}

    /** Handles events until something is there. */
    static <T> T await(String what, Supplier<Optional<T>> search) {
        until(what, () -> search.get().isPresent());
        return search.get().orElseThrow();
    }

    /** The controls of one type in a control, itself included. */
    static <T> List<T> all(Class<T> type, Control root) {
        List<T> found = new ArrayList<>();
        if (type.isInstance(root)) {
            found.add(type.cast(root));
        }
        if (root instanceof Composite parent) {
            Arrays.stream(parent.getChildren()).forEach(child -> found.addAll(all(type, child)));
        }
        return found;
    }

    static void fire(Widget widget, int type, Widget item) {
        Event event = new Event();
        event.item = item;
        widget.notifyListeners(type, event);
    }

    /** The labels in a control's context menu. */
    static List<String> menuOf(Control control) {
        List<String> labels =
                Arrays.stream(show(control.getMenu())).map(Robot::label).toList();
        control.getMenu().notifyListeners(SWT.Hide, new Event());
        return labels;
    }

    /** Opens a control's context menu and chooses an item, through submenus. */
    static void choose(Control control, String... path) {
        Menu menu = control.getMenu();
        MenuItem item = null;
        for (String step : path) {
            List<MenuItem> items = List.of(show(menu));
            item = items.stream()
                    .filter(each -> label(each).equals(step) && each.isEnabled())
                    .findFirst()
                    .orElseThrow(() -> new AssertionError("no '" + step + "' in "
                            + items.stream().map(Robot::label).toList()));
            menu = item.getMenu();
        }
        fire(item, SWT.Selection, null);
        control.getMenu().notifyListeners(SWT.Hide, new Event());
    }

    /** Arranges to fill in a modal dialog when it appears, and to press a button. Returns what calls that off. */
    static Runnable answer(String title, Consumer<Shell> fill, String button) {
        Display display = Display.getCurrent();
        Runnable look = new Runnable() {
            @Override
            public void run() {
                Arrays.stream(display.getShells())
                        .filter(shell -> shell.isVisible() && shell.getText().equals(title))
                        .findFirst()
                        .ifPresentOrElse(
                                dialog -> {
                                    fill.accept(dialog);
                                    fire(button(dialog, button), SWT.Selection, null);
                                },
                                () -> display.timerExec(100, this));
            }
        };
        display.timerExec(100, look);
        return () -> display.timerExec(-1, look);
    }

    static Button button(Shell dialog, String label) {
        return all(Button.class, dialog).stream()
                .filter(each -> each.getText().replace("&", "").equals(label))
                .findFirst()
                .orElseThrow();
    }

    /** Types into the field after a label. */
    static void enter(Shell dialog, String label, String text) {
        Label found = all(Label.class, dialog).stream()
                .filter(each -> each.getText().replace("&", "").equals(label))
                .findFirst()
                .orElseThrow();
        List<Control> row = List.of(found.getParent().getChildren());
        ((Text) row.get(row.indexOf(found) + 1)).setText(text);
    }

    /** What stands under a dialog's title. */
    static String message(Shell dialog) {
        return all(Text.class, dialog).stream()
                .filter(text -> !text.getEditable())
                .findFirst()
                .orElseThrow()
                .getText()
                .strip();
    }

    private static MenuItem[] show(Menu menu) {
        menu.notifyListeners(SWT.Show, new Event());
        return menu.getItems();
    }

    private static String label(MenuItem item) {
        return item.getText().replaceFirst("\t.*", "").replace("&", "");
    }
}
