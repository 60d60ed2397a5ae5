package dev.redoubt.ui;

import dev.redoubt.core.diagnostic.BadInputException;
import dev.redoubt.core.diagnostic.Diagnostic;
import dev.redoubt.core.diagnostic.Place;
import java.io.File;
import java.util.Optional;
import org.eclipse.core.runtime.ILog;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.resource.ResourceLocator;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Widget;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IViewPart;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PlatformUI;

/** The workbench's thread, status line, log and icons. */
public final class Ui {
    private Ui() {}

    /** Runs something on the user interface thread, unless the workbench is closing. */
    public static void later(Runnable action) {
        if (PlatformUI.isWorkbenchRunning() && !PlatformUI.getWorkbench().isClosing()) {
            Display display = PlatformUI.getWorkbench().getDisplay();
            if (!display.isDisposed()) {
                display.asyncExec(action);
            }
        }
    }

    /** The same, if a widget is still there by then. */
    public static void later(Widget widget, Runnable action) {
        later(() -> {
            if (!widget.isDisposed()) {
                action.run();
            }
        });
    }

    /** The page in use. Call it on the user interface thread. */
    public static Optional<IWorkbenchPage> page() {
        return Optional.ofNullable(PlatformUI.getWorkbench().getActiveWorkbenchWindow())
                .map(IWorkbenchWindow::getActivePage);
    }

    /** Says something in the status line of the active part. */
    public static void tell(String message) {
        later(() -> page().map(IWorkbenchPage::getActivePart).ifPresent(part -> {
            if (part instanceof IEditorPart editor) {
                editor.getEditorSite().getActionBars().getStatusLineManager().setMessage(literal(message));
            } else if (part instanceof IViewPart view) {
                view.getViewSite().getActionBars().getStatusLineManager().setMessage(literal(message));
            }
        }));
    }

    /** The message of bad input, as a sentence. */
    public static String sentence(BadInputException fault) {
        String message = firstError(fault).message();
        return Character.toUpperCase(message.charAt(0)) + message.substring(1) + (message.endsWith("?") ? "" : ".");
    }

    /** The same after its place, for a dialog. An option of the command line is named as the field that it is there. */
    public static String explanation(BadInputException fault) {
        Place place = firstError(fault).place();
        String where = place.file().startsWith("--set")
                ? place.file().substring("--set".length()).strip()
                : place.file().startsWith("--")
                        ? place.file().replace('-', ' ').strip()
                        : new File(place.file()).getName() + (place.line() > 0 ? ", line " + place.line() : "");
        return (where.isEmpty() ? "" : where + ": ") + sentence(fault);
    }

    private static Diagnostic firstError(BadInputException fault) {
        return fault.diagnostics().stream()
                .filter(Diagnostic::isError)
                .findFirst()
                .orElse(fault.diagnostics().get(0));
    }

    /** Text for a label or a menu item, where an ampersand would mark a mnemonic. */
    public static String literal(String text) {
        return text.replace("&", "&&");
    }

    /** Records a defect or an unexpected failure in the error log. */
    public static void log(String message, Throwable cause) {
        ILog.of(Ui.class).error(message, cause);
    }

    /** One of the bundle's icons, by its name without the extension. */
    public static ImageDescriptor icon(String name) {
        return ResourceLocator.imageDescriptorFromBundle(Ids.BUNDLE, "icons/" + name + ".svg")
                .orElseThrow();
    }

    /** A tool bar button with one of the icons. */
    public static Action action(String label, String icon, Runnable effect) {
        return new Action(label, icon(icon)) {
            @Override
            public void run() {
                effect.run();
            }
        };
    }

    /** An icon as an image, which lives as long as the display. */
    public static Image image(String name) {
        String key = Ids.BUNDLE + "." + name;
        if (JFaceResources.getImageRegistry().getDescriptor(key) == null) {
            JFaceResources.getImageRegistry().put(key, icon(name));
        }
        return JFaceResources.getImageRegistry().get(key);
    }
}
