package dev.redoubt.design.sketch;

import dev.redoubt.core.diagnostic.BadInputException;
import dev.redoubt.core.result.Run;
import dev.redoubt.design.figure.Drawing;
import dev.redoubt.design.figure.Figure;
import dev.redoubt.design.figure.Kind;
import dev.redoubt.design.text.EditTransaction;
import dev.redoubt.design.text.Refusal;
import dev.redoubt.design.text.Revision;
import dev.redoubt.design.text.Slot;
import dev.redoubt.design.text.Tokens;
import dev.redoubt.dsl.ide.Source;
import dev.redoubt.dsl.ide.Span;
import dev.redoubt.dsl.ide.Workspace;
import dev.redoubt.dsl.ide.navigation.Location;
import dev.redoubt.dsl.ide.navigation.NameOccurrence;
import dev.redoubt.model.NamedElement;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import org.eclipse.emf.common.notify.Notification;
import org.eclipse.emf.common.notify.impl.AdapterImpl;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.jspecify.annotations.Nullable;

/** Keeps the items of one model's diagrams in step with its text. Only the user interface thread uses it. */
public final class Sketch extends AdapterImpl {
    private static final String STEP = "step";
    private static final String EDITS = "edits";
    private static final String DECLARED = "declared";

    private final Item root;
    private final Path model;
    private final Host host;
    private Step written = Step.START;
    private @Nullable Parsed parsed;

    /** Who finds places for the boxes that a tool adds to its own diagram. */
    public enum Placing {
        /** Sirius, which knows where the user clicked. */
        BY_SIRIUS,
        NEARBY
    }

    private record Parsed(Source source, List<Run> runs, Optional<Drawing> drawing) {}

    /** Takes charge of a root object. */
    public Sketch(EObject root, Path model, Host host) {
        this.root = new Item(root);
        this.model = model;
        this.host = host;
        root.eAdapters().add(this);
    }

    /** The root of a sketch without sheets. */
    public static EObject empty() {
        return Item.create("Sketch").object();
    }

    /** The sketch of an item; none if that has been removed. */
    public static Optional<Sketch> of(EObject item) {
        return EcoreUtil.getRootContainer(item).eAdapters().stream()
                .filter(Sketch.class::isInstance)
                .map(Sketch.class::cast)
                .findFirst();
    }

    /** What an item shows, if that is in the text. */
    public static Optional<Figure> figureOf(EObject item) {
        return item.eContainer() == null
                ? Optional.empty()
                : of(item).flatMap(Sketch::drawing).flatMap(drawing -> Scene.find(drawing, new Item(item)));
    }

    /** Applies a tool to an item's figure, or tells the user why not. Returns the item. */
    public static EObject perform(EObject item, Placing placing, BiConsumer<Scene, Figure> tool) {
        // Of several things that are deleted together, one may have taken the next with it.
        of(item).ifPresent(sketch -> sketch.apply(new Item(item), placing, tool));
        return item;
    }

    /** Tells the user why a gesture does nothing. */
    public static void refuse(EObject item, String reason) {
        of(item).ifPresent(sketch -> sketch.host.later(() -> sketch.host.refuse(reason)));
    }

    /** Goes to an item's text. */
    public static void reveal(EObject item) {
        of(item).ifPresent(sketch -> {
            Location place = figureOf(item).map(Sketch::place).orElseGet(sketch::firstError);
            sketch.host.later(() -> sketch.host.reveal(place));
        });
    }

    public Host host() {
        return host;
    }

    public List<Item> sheets() {
        return root.items();
    }

    public Optional<Item> sheet(String key) {
        return sheets().stream().filter(sheet -> sheet.key().equals(key)).findFirst();
    }

    /** The sheet with a key, which is added if need be. It must be one of the drawing's. */
    public Item show(String key) {
        update();
        if (sheet(key).isEmpty()) {
            Figure figure = drawing().stream()
                    .flatMap(drawing -> drawing.sheets().stream())
                    .filter(sheet -> sheet.key().equals(key))
                    .findFirst()
                    .orElseThrow(() -> new Refusal("The text has no such diagram now."));
            Item sheet = Item.create(figure.kind().className());
            sheet.set("key", key);
            root.contents().add(sheet.object());
            update();
        }
        return sheet(key).orElseThrow();
    }

    public boolean isUpToDate() {
        return drawing().map(Sketch::declared).orElse(root.text(DECLARED)).equals(root.text(DECLARED))
                && wanted().entrySet().stream()
                        .allMatch(each -> Look.of(each.getKey()).equals(each.getValue()));
    }

    /** Makes the items show the text. */
    public void update() {
        wanted().forEach(Reconciler::apply);
        drawing().ifPresent(drawing -> root.set(DECLARED, declared(drawing)));
    }

    /** Passes the edits that were made or undone on to the text. */
    public void flush() {
        Map<Path, Revision> pending = written.to(step());
        written = step();
        try {
            Workspace now = host.workspace();
            // Closing without saving undoes the edits, which the text editor may have dropped already.
            pending.entrySet()
                    .removeIf(
                            each -> hasText(now, each.getKey(), each.getValue().after()));
            pending.forEach((file, revision) -> {
                if (!hasText(now, file, revision.before())) {
                    throw new Refusal(file.getFileName() + " has been changed since, so it is left as it is.");
                }
            });
            if (!pending.isEmpty()) {
                host.write(pending);
            }
        } catch (Refusal refusal) {
            host.catchUp();
            host.refuse(refusal.sentence());
        }
    }

    @Override
    public void notifyChanged(Notification change) {
        if (root.object().eClass().getEStructuralFeature(STEP).equals(change.getFeature())) {
            host.later(this::flush);
        }
    }

    private void apply(Item item, Placing placing, BiConsumer<Scene, Figure> tool) {
        try {
            Drawing drawing = drawing().orElseThrow(() -> new Refusal(obstacle() + " Mend it in the text first."));
            Scene scene = new Scene(drawing, new EditTransaction(workspace(), host.models()));
            tool.accept(scene, scene.figure(item.object()));
            if (!scene.draft().revisions().isEmpty()) {
                Item own = item.sheet();
                root.set(STEP, new Step(step(), scene.draft().revisions()));
                root.set(EDITS, root.get(EDITS) instanceof Integer edits ? edits + 1 : 1);
                host.redraw(this::update, sheet -> placing == Placing.NEARBY || !sheet.equals(own));
            }
            if (!scene.draft().casualties().isEmpty()) {
                host.tell("Also removed: " + String.join("; ", scene.draft().casualties()));
            }
        } catch (Refusal refusal) {
            host.later(() -> host.refuse(refusal.sentence()));
        }
    }

    /** A sheet whose text cannot be read, or is gone, keeps its items: the text may well come back. */
    private Map<Item, Look> wanted() {
        Map<Item, Look> looks = new LinkedHashMap<>();
        Drawing drawing = drawing().orElse(null);
        if (drawing == null) {
            String notice = obstacle() + " The diagram waits until that is mended.";
            sheets().forEach(sheet -> looks.put(sheet, Look.of(sheet).withNotice(notice)));
            return looks;
        }
        List<String> known = root.text(DECLARED).lines().toList();
        List<Figure> figures = drawing.sheets();
        List<Figure> fresh = new ArrayList<>(figures);
        fresh.removeIf(figure -> known.contains(line(figure.key()))
                || sheets().stream().anyMatch(sheet -> sheet.key().equals(figure.key())));
        for (Item sheet : sheets()) {
            Optional<Figure> figure = figures.stream()
                    .filter(each -> each.key().equals(sheet.key()))
                    .findFirst()
                    .or(() -> fresh.stream()
                            .filter(each -> each.kind() == sheet.kind() && known.contains(line(sheet.key())))
                            .findFirst());
            figure.ifPresent(fresh::remove);
            looks.put(
                    sheet,
                    figure.map(found -> Looks.of(drawing, found))
                            .orElseGet(() -> Look.of(sheet).withNotice("This is no longer in the text.")));
        }
        return looks;
    }

    private static String declared(Drawing drawing) {
        return String.join(
                "\n", drawing.sheets().stream().map(sheet -> line(sheet.key())).toList());
    }

    private static String line(String key) {
        return key.replaceAll("\\R", " ");
    }

    private Step step() {
        return root.get(STEP) instanceof Step step ? step : Step.START;
    }

    /** The files with the edits that have not reached them yet. */
    private Workspace workspace() {
        Map<Path, String> texts = new HashMap<>();
        written.to(step()).forEach((file, revision) -> texts.put(file, revision.after()));
        return host.workspace().with(texts);
    }

    private Optional<Drawing> drawing() {
        return parsed().flatMap(Parsed::drawing);
    }

    private Optional<Parsed> parsed() {
        Workspace now = workspace();
        List<Run> runs = host.runs();
        if (parsed == null || !parsed.runs().equals(runs) || !isCurrent(parsed.source(), now)) {
            try {
                Source source = now.source(model);
                parsed = new Parsed(source, runs, Drawing.of(source, runs));
            } catch (BadInputException e) {
                parsed = null;
            }
        }
        return Optional.ofNullable(parsed);
    }

    /** Drops what is known of the text, since a file may have appeared that the model missed. */
    public void reread() {
        parsed = null;
    }

    private static boolean isCurrent(Source source, Workspace now) {
        return source.resource().withImports().stream()
                .allMatch(file -> hasText(now, file.path(), file.file().text()));
    }

    private static boolean hasText(Workspace workspace, Path file, String text) {
        try {
            return workspace.text(file).text().equals(text);
        } catch (BadInputException e) {
            return false;
        }
    }

    private String obstacle() {
        return parsed().map(found -> Drawing.syntaxError(found.source()))
                .orElse(model.getFileName() + " cannot be read.");
    }

    private Location firstError() {
        return new Location(
                model,
                parsed().flatMap(found -> found.source().problems().stream()
                                .filter(each -> each.isError())
                                .findFirst())
                        .map(problem -> problem.span())
                        .orElse(new Span(0, 0)));
    }

    private static Location place(Figure figure) {
        EObject element = figure.element();
        Optional<Span> clause = Slot.named(element, figure.kind() == Kind.PHASE ? "replicas" : figure.name())
                .filter(slot -> figure.rows().isEmpty() && slot.form() != Slot.Form.BARE)
                .flatMap(slot -> slot.clause(element));
        Optional<Span> name = element instanceof NamedElement named && figure.kind() != Kind.STATEMENT
                ? NameOccurrence.declaration(named).map(Location::span)
                : Optional.empty();
        return new Location(
                NameOccurrence.fileOf(element), clause.or(() -> name).orElse(Tokens.span(element)));
    }
}
