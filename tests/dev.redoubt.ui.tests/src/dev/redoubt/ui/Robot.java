package dev.redoubt.ui;

import static org.junit.jupiter.api.Assertions.fail;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Widget;

/** Works the workbench's widgets as a user would, from the user interface thread. */
final class Robot {
    /** Not a speed target: it only keeps a broken test from hanging. */
    private static final long PATIENCE_NANOSECONDS = 90_000_000_000L;

    private Robot() {}

    /** Handles events until something holds. */
    static void until(String what, BooleanSupplier condition) {
        long start = System.nanoTime();
        Display display = Display.getCurrent();
        while (!condition.getAsBoolean()) {
            if (System.nanoTime() - start > PATIENCE_NANOSECONDS) {
                fail("waited in vain for " + what);
            }
            if (!display.readAndDispatch()) {
                display.timerExec(20, () -> {});
                display.sleep();
            }
        }
    }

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

    /** Arranges to fill in a modal dialog when it appears, and to press one of its buttons. */
    static void answer(String title, Consumer<Shell> fill, String button) {
        Display display = Display.getCurrent();
        display.timerExec(
                100,
                () -> Arrays.stream(display.getShells())
                        .filter(shell -> shell.isVisible() && shell.getText().equals(title))
                        .findFirst()
                        .ifPresentOrElse(
                                dialog -> {
                                    fill.accept(dialog);
                                    all(Button.class, dialog).stream()
                                            .filter(each -> each.getText()
                                                    .replace("&", "")
                                                    .equals(button))
                                            .findFirst()
                                            .ifPresent(each -> fire(each, SWT.Selection, null));
                                },
                                () -> answer(title, fill, button)));
    }

    private static MenuItem[] show(Menu menu) {
        menu.notifyListeners(SWT.Show, new Event());
        return menu.getItems();
    }

    private static String label(MenuItem item) {
        return item.getText().replaceFirst("\t.*", "").replace("&", "");
    }
}
