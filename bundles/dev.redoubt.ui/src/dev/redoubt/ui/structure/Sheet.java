package dev.redoubt.ui.structure;

import dev.redoubt.core.result.Network;
import dev.redoubt.report.internal.layout.Labels;
import dev.redoubt.report.internal.layout.NetworkGeometry;
import java.util.List;
import java.util.function.BiConsumer;
import org.eclipse.jface.resource.FontDescriptor;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.resource.LocalResourceManager;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Transform;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;

/** Pictures one below the other, each under its title and fitted to the width, with zoom and scroll bars. */
final class Sheet {
    private static final int MARGIN = 10;
    private static final int TITLE = 26;
    /** Below this scale text is unreadable, so a wide picture scrolls instead. */
    private static final double LEAST_FIT = 0.45;
    /** GTK draws nothing on a larger widget. */
    private static final double MOST_PIXELS = 30_000;

    private final ScrolledComposite scroller;
    private final Canvas canvas;
    private final Font labelFont;
    private final Font detailFont;
    private List<Picture> pictures = List.of();
    private double zoom = 1;

    /** A sheet that reports double clicks on nodes. */
    Sheet(Composite parent, BiConsumer<Network, Network.Node> opened) {
        scroller = new ScrolledComposite(parent, SWT.H_SCROLL | SWT.V_SCROLL);
        canvas = new Canvas(scroller, SWT.DOUBLE_BUFFERED);
        canvas.setBackground(canvas.getDisplay().getSystemColor(SWT.COLOR_LIST_BACKGROUND));
        scroller.setContent(canvas);
        scroller.setExpandHorizontal(true);
        scroller.setExpandVertical(true);
        LocalResourceManager fonts = new LocalResourceManager(JFaceResources.getResources(), canvas);
        labelFont = fonts.create(font(Labels.LABEL_FONT_SIZE));
        detailFont = fonts.create(font(Labels.DETAIL_FONT_SIZE));
        scroller.addListener(SWT.Resize, event -> arrange());
        canvas.addListener(SWT.Paint, event -> paint(event.gc));
        canvas.addListener(SWT.MouseWheel, event -> {
            if ((event.stateMask & SWT.MOD1) != 0) {
                event.doit = false;
                zoomBy(event.count > 0 ? 1.15 : 1 / 1.15);
            }
        });
        canvas.addListener(SWT.MouseDoubleClick, event -> {
            double top = 0;
            for (Picture picture : pictures) {
                double scale = scale(picture);
                picture.nodeAt((event.x - MARGIN) / scale, (event.y - top - TITLE) / scale)
                        .ifPresent(node -> opened.accept(picture.network(), node));
                top += height(picture);
            }
        });
    }

    Control control() {
        return canvas;
    }

    List<Picture> pictures() {
        return pictures;
    }

    void show(List<Picture> next) {
        pictures = next;
        arrange();
    }

    void zoomBy(double factor) {
        zoom = Math.max(0.1, Math.min(8, zoom * factor));
        arrange();
    }

    void fit() {
        zoom = 1;
        arrange();
    }

    /** The layout counts font sizes in pixels, and SWT in points. */
    private FontDescriptor font(int pixels) {
        return FontDescriptor.createFrom(canvas.getFont())
                .setHeight(pixels * 72 / canvas.getDisplay().getDPI().y);
    }

    private void arrange() {
        double width = pictures.stream()
                .mapToDouble(p -> p.geometry().map(NetworkGeometry::width).orElse(0.0) * scale(p))
                .max()
                .orElse(0);
        scroller.setMinSize((int) width + 2 * MARGIN, (int)
                pictures.stream().mapToDouble(this::height).sum());
        canvas.redraw();
    }

    private double scale(Picture picture) {
        double room =
                scroller.getSize().x - 2 * MARGIN - scroller.getVerticalBar().getSize().x - 2;
        return picture.geometry()
                .map(size -> Math.min(
                        zoom * Math.max(LEAST_FIT, Math.min(1, room / size.width())),
                        MOST_PIXELS / pictures.size() / Math.max(size.width(), size.height())))
                .orElse(1.0);
    }

    private double height(Picture picture) {
        return TITLE
                + picture.geometry().map(size -> size.height() * scale(picture)).orElse(0.0)
                + MARGIN;
    }

    private void paint(GC gc) {
        boolean dark = canvas.getBackground().getRGB().getHSB()[2] < 0.5;
        Picture.Style style = new Picture.Style(
                canvas.getBackground(), dark ? new Color(225, 229, 234) : new Color(28, 39, 51), labelFont, detailFont);
        gc.setAntialias(SWT.ON);
        double top = 0;
        for (Picture picture : pictures) {
            gc.setTransform(null);
            gc.setFont(JFaceResources.getFontRegistry().getBold(JFaceResources.DEFAULT_FONT));
            gc.setForeground(style.ink());
            String remark = picture.geometry().isPresent()
                    ? ""
                    : picture.network().nodes().isEmpty() ? ": empty" : ": too large to draw";
            gc.drawText(picture.network().title() + remark, MARGIN, (int) top + 5, SWT.DRAW_TRANSPARENT);
            float scale = (float) scale(picture);
            Transform transform = new Transform(gc.getDevice(), scale, 0, 0, scale, MARGIN, (float) top + TITLE);
            gc.setTransform(transform);
            picture.paint(gc, style);
            transform.dispose();
            top += height(picture);
        }
    }
}
