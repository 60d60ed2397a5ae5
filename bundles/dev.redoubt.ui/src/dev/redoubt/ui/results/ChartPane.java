package dev.redoubt.ui.results;

import dev.redoubt.report.HtmlReport;
import dev.redoubt.ui.Ui;
import java.nio.file.Path;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.SWTError;
import org.eclipse.swt.SWTException;
import org.eclipse.swt.browser.Browser;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;

/** One of the report's charts in an embedded browser, or, where SWT has none, a link that opens it outside. */
final class ChartPane {
    /** Set this system property to do without the embedded browser where it misbehaves. */
    static final String DISABLE = "redoubt.noBrowser";

    private ChartPane() {}

    static void create(Composite parent, Entry entry) {
        Composite figure = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().spacing(0, 2).applyTo(figure);
        Composite pane = new Composite(figure, SWT.NONE);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(pane);
        if (!entry.chart().caption().isEmpty()) {
            Label caption = new Label(figure, SWT.WRAP);
            caption.setText(Ui.literal(entry.chart().caption()));
            GridDataFactory.fillDefaults().grab(true, false).indent(12, 0).applyTo(caption);
        }
        try {
            if (!Boolean.getBoolean(DISABLE)) {
                embed(pane, entry);
                return;
            }
        } catch (SWTError | SWTException e) {
            for (Control remains : pane.getChildren()) {
                remains.dispose();
            }
        }
        GridLayoutFactory.swtDefaults().margins(12, 12).applyTo(pane);
        Link link = new Link(pane, SWT.WRAP);
        link.setText("There is no embedded browser on this system. <a>Open the chart in your browser.</a>");
        link.addListener(
                SWT.Selection, event -> Pages.write(() -> HtmlReport.render(entry.chart()), Pages::openOutside));
    }

    private static void embed(Composite pane, Entry entry) {
        pane.setLayout(new FillLayout());
        Browser browser = new Browser(pane, SWT.NONE);
        Pages.write(
                () -> HtmlReport.render(entry.chart()),
                (Path page) ->
                        Ui.later(browser, () -> browser.setUrl(page.toUri().toString())));
    }
}
