package dev.redoubt.design.workbench;

import dev.redoubt.ui.Ui;
import java.util.List;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.ui.ISelectionListener;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchPart;

/**
 * Keeps a message in the status line until the user's next gesture. A diagram rewrites that line whenever its selection
 * changes, and a deletion changes it some time after the tool has run.
 */
final class News implements Listener {
    private static final List<Integer> GESTURES = List.of(SWT.KeyDown, SWT.MouseDown, SWT.Arm);

    private final IWorkbenchPage page;
    private final ISelectionListener repeater;

    private News(IWorkbenchPage page, String message) {
        this.page = page;
        IWorkbenchPart speaker = page.getActivePart();
        repeater = (part, selection) -> {
            if (speaker != null && speaker.equals(part)) {
                Ui.tell(message);
            }
        };
    }

    static void tell(String message) {
        Ui.later(() -> Ui.page().ifPresent(page -> {
            News news = new News(page, message);
            page.addSelectionListener(news.repeater);
            GESTURES.forEach(gesture -> Display.getCurrent().addFilter(gesture, news));
            Ui.tell(message);
        }));
    }

    @Override
    public void handleEvent(Event event) {
        page.removeSelectionListener(repeater);
        GESTURES.forEach(gesture -> event.display.removeFilter(gesture, this));
    }
}
