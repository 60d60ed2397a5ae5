package dev.redoubt.ui.wizards;

import dev.redoubt.ui.Ui;
import java.util.function.Supplier;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.wizard.WizardDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IWorkbenchWizard;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.part.IntroPart;

/** What the product shows on its first start: the ways to begin a model of one's own, and the examples. */
@SuppressWarnings("NullAway.Init") // Eclipse calls createPartControl first
public final class Welcome extends IntroPart {
    private static final int WIDTH = 760;
    private static final int FIRST_WINDOW_WIDTH = 1024;

    private Composite page;

    @Override
    public void createPartControl(Composite parent) {
        ScrolledComposite scroller = new ScrolledComposite(parent, SWT.V_SCROLL);
        page = new Composite(scroller, SWT.NONE);
        GridLayoutFactory.swtDefaults().margins(60, 30).spacing(0, 6).applyTo(page);
        text("Redoubt", JFaceResources.getHeaderFont(), 0);
        text(
                "Describe a system once, and learn how much redundancy meets its failure target and what that costs.",
                page.getFont(),
                0);

        text("Start your own", JFaceResources.getBannerFont(), 22);
        link("New project", () -> start(NewProjectWizard::new));
        link("Import a task graph, a topology or XMI", () -> start(ImportWizard::new));
        text("Open an example", JFaceResources.getBannerFont(), 22);
        for (Example example : Example.all()) {
            link(example.fileName(), () -> Projects.attempt(shell(), example::open));
            text(example.description(), page.getFont(), 0);
        }

        scroller.setContent(page);
        scroller.setExpandHorizontal(true);
        scroller.setExpandVertical(true);
        scroller.setMinSize(page.computeSize(SWT.DEFAULT, SWT.DEFAULT));
        Shell window = getIntroSite().getShell();
        Ui.later(window, () -> enlarge(window));
    }

    /** Eclipse's first window is too small for text, structure and results side by side. */
    private static void enlarge(Shell window) {
        Rectangle screen = window.getMonitor().getClientArea();
        int width = Math.min(screen.width, 1600);
        int height = Math.min(screen.height, 1000);
        if (window.getSize().x <= FIRST_WINDOW_WIDTH && width > FIRST_WINDOW_WIDTH) {
            window.setBounds(
                    screen.x + (screen.width - width) / 2, screen.y + (screen.height - height) / 2, width, height);
        }
    }

    @Override
    public void setFocus() {
        page.setFocus();
    }

    @Override
    public void standbyStateChanged(boolean standby) {
        // The page is the same at any size.
    }

    private void text(String text, Font font, int above) {
        Label label = new Label(page, SWT.WRAP);
        label.setText(Ui.literal(text));
        label.setFont(font);
        GridDataFactory.swtDefaults().hint(WIDTH, SWT.DEFAULT).indent(0, above).applyTo(label);
    }

    /** The action closes this page, so it must not run inside the link's own event. */
    private void link(String label, Runnable action) {
        Link link = new Link(page, SWT.NONE);
        link.setText("<a>" + label + "</a>");
        link.addListener(SWT.Selection, event -> Ui.later(action));
        GridDataFactory.swtDefaults().indent(0, 8).applyTo(link);
    }

    private static void start(Supplier<IWorkbenchWizard> kind) {
        IWorkbenchWizard wizard = kind.get();
        wizard.init(PlatformUI.getWorkbench(), StructuredSelection.EMPTY);
        new WizardDialog(shell(), wizard).open();
    }

    private static Shell shell() {
        return PlatformUI.getWorkbench().getModalDialogShellProvider().getShell();
    }
}
