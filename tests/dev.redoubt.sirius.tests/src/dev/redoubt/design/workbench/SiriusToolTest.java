package dev.redoubt.design.workbench;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.redoubt.design.figure.Figure;
import dev.redoubt.design.figure.Kind;
import dev.redoubt.design.sketch.Item;
import dev.redoubt.design.sketch.Sketch;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.common.command.Command;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.viewers.TreeViewer;
import org.eclipse.sirius.diagram.DDiagramElement;
import org.eclipse.sirius.diagram.DDiagramElementContainer;
import org.eclipse.sirius.diagram.DEdge;
import org.eclipse.sirius.diagram.EdgeTarget;
import org.eclipse.sirius.diagram.description.EdgeMapping;
import org.eclipse.sirius.diagram.description.tool.ContainerCreationDescription;
import org.eclipse.sirius.diagram.description.tool.EdgeCreationDescription;
import org.eclipse.sirius.diagram.description.tool.NodeCreationDescription;
import org.eclipse.sirius.table.business.api.helper.TableToolHelper;
import org.eclipse.sirius.table.metamodel.table.DCell;
import org.eclipse.sirius.table.metamodel.table.DColumn;
import org.eclipse.sirius.table.metamodel.table.DTable;
import org.eclipse.sirius.table.metamodel.table.description.DeleteTool;
import org.eclipse.sirius.table.metamodel.table.description.ElementColumnMapping;
import org.eclipse.sirius.table.tools.api.command.ITableCommandFactory;
import org.eclipse.sirius.table.tools.api.command.TableCommandFactoryService;
import org.eclipse.sirius.tools.api.SiriusPlugin;
import org.eclipse.sirius.viewpoint.DRepresentationElement;
import org.eclipse.sirius.viewpoint.DSemanticDecorator;
import org.eclipse.swt.widgets.Tree;
import org.junit.jupiter.api.Test;

/** Opens every diagram and runs every tool, through Sirius's own commands. */
class SiriusToolTest extends SiriusCase {
    /** The two boxes that each edge tool is tried on. */
    private static final Map<String, List<String>> ENDS = Map.ofEntries(
            Map.entry("Flow", List.of("Task sense[0]", "Task act")),
            Map.entry("Link", List.of("Processor far", "Processor spare[0]")),
            Map.entry("Attachment", List.of("Medium can", "Processor far")),
            Map.entry("Exposure", List.of("Risk flood", "Processor main")),
            Map.entry("Proneness", List.of("Faults rare", "Processor far")),
            Map.entry("Protection", List.of("Redundancy staged", "Task act")),
            Map.entry("Membership", List.of("Part c", "Scheme either")),
            Map.entry("Voting", List.of("Part a", "Scheme voted")),
            Map.entry("Switching", List.of("Part judge", "Scheme voted")),
            Map.entry("Channel", List.of("Process 2", "Process 4")),
            Map.entry("Typing", List.of("Behaviour leader", "Process 4")));

    /** The box that each tool for a row is tried on. */
    private static final Map<String, String> BOXES = Map.of(
            "Intermittent faults", "Faults usual",
            "Phase", "Redundancy staged",
            "Vote", "Redundancy three",
            "Acceptance test", "Redundancy staged",
            "Variable", "Behaviour leader",
            "Definition", "Behaviour hosted",
            "Command", "Behaviour leader");

    private static final List<String> DIAGRAMS =
            List.of("Application app", "Platform car", "Redundancies ", "Program hosted");

    @Test
    void everyDiagramOfEveryExampleOpensAndLeavesTheFileAlone() throws Exception {
        List<Path> examples;
        try (Stream<Path> files = Files.list(ROOT.resolve("examples"))) {
            examples = files.filter(Files::isRegularFile).sorted().toList();
        }
        for (Path example : examples) {
            create(example.getFileName().toString(), Files.readAllBytes(example));
        }
        Path folder = model.getParent();
        for (Path example : examples.stream()
                .filter(each -> each.toString().endsWith(".rdt"))
                .toList()) {
            model = folder.resolve(example.getFileName());
            for (Figure sheet : Diagrams.drawing(model).sheets()) {
                open(sheet.key());
                assertShowsTheSketch(example + " " + sheet.key());
                assertFalse(editor.isDirty(), sheet.key());
            }
            closeAll();
            assertEquals(-1, Files.mismatch(example, model));
        }
    }

    @Test
    void everyPaletteToolEditsTheTextAndCanBeUndoneRedoneAndSaved() throws Exception {
        create(everything());
        for (String sheet : DIAGRAMS) {
            open(sheet);
            List<EObject> tools = new ArrayList<>();
            diagram().getDescription().eAllContents().forEachRemaining(tools::add);
            for (EObject each : tools) {
                if (each instanceof ContainerCreationDescription tool) {
                    tryAndUndo(tool.getName(), commands().buildCreateContainerCommandFromTool(diagram(), tool));
                } else if (each instanceof NodeCreationDescription tool) {
                    var box = (DDiagramElementContainer) shape(BOXES.get(tool.getName()));
                    tryAndUndo(tool.getName(), commands().buildCreateNodeCommandFromTool(box, tool));
                } else if (each instanceof EdgeCreationDescription tool) {
                    List<String> ends = ENDS.get(tool.getEdgeMappings().get(0).getName());
                    tryAndUndo(
                            tool.getName(),
                            commands().buildCreateEdgeCommandFromTool(end(ends.get(0)), end(ends.get(1)), tool));
                }
            }
            domain().getCommandStack().redo();
            settle();
            String edited = document().get();
            Map<String, List<Integer>> places = places();
            assertNotEquals(everything(), edited);
            save();
            closeAll();
            assertEquals(edited, Files.readString(model));
            open(sheet);
            assertShowsTheSketch(sheet + " reloaded");
            assertEquals(places, places());
            closeAll();
            create(everything());
        }
    }

    @Test
    void everyKindOfShapeCanBeDeletedAndEveryLabelEdited() throws Exception {
        create(everything());
        for (String sheet : DIAGRAMS) {
            open(sheet);
            Set<Kind> done = new HashSet<>();
            List<DDiagramElement> shapes = new ArrayList<>(diagram().getDiagramElements());
            // From the last, since the program's own box and the channels of a bus refuse to go.
            for (int i = shapes.size() - 1; i >= 0; i--) {
                DDiagramElement shape = shapes.get(i);
                Item item = new Item(shape.getTarget());
                if (item.kind() == Kind.CHANNEL
                        ? !item.key().endsWith("0 > Process 4")
                        : item.label().matches("on .*|.*default.*") || !done.add(item.kind())) {
                    continue;
                }
                tryAndUndo("delete " + item.key(), commands().buildDeleteDiagramElement(shape));
                var edit = shape.getDiagramElementMapping().getLabelDirectEdit();
                if (edit != null) {
                    String typed = switch (item.kind()) {
                        case STATEMENT -> item.text("tip") + (item.label().matches("(pin|route) .*") ? "[0]" : " + 0");
                        case OPTION, PHASE, FLOW, EXPOSURE -> "7";
                        case VOTE -> "majority";
                        default -> "renamed";
                    };
                    tryAndUndo("edit " + item.key(), commands().buildDirectEditLabelFromTool(shape, edit, typed));
                }
            }
        }
    }

    @Test
    void edgesAreReconnectedAtEitherEnd() throws Exception {
        create(everything());
        open("Application app");
        reconnect("Flow Task decide > Task act", "Task decide", "Task sense[1]");
        reconnect("Flow Task sense[0] > Task decide", "Task decide", "Task act");
        open("Platform car");
        reconnect("Link Processor main > Processor far", "Processor main", "Processor spare[0]");
        reconnect("Attachment Medium can > Processor spare[1]", "Processor spare[1]", "Processor far");
        reconnect("Exposure Risk fire > Processor main", "Risk fire", "Risk flood");
        reconnect("Proneness Faults usual > Processor main", "Processor main", "Processor spare[0]");
        open("Redundancies ");
        reconnect("Membership Part c > Scheme voted", "Scheme voted", "Scheme either");
        reconnect("Voting Part judge > Scheme voted", "Part judge", "Part a");
        reconnect("Switching Part judge > Scheme either", "Scheme either", "Scheme voted");
        reconnect("Protection Redundancy three > Task decide", "Redundancy three", "Redundancy staged");
        open("Program tree");
        reconnect("Typing Behaviour root > Process 2", "Process 2", "Process 1");
    }

    @Test
    void theTableEditsCellsAndLines() throws Exception {
        create(everything());
        open("Times app");
        DTable table = (DTable) representation();
        ITableCommandFactory commands =
                TableCommandFactoryService.getInstance().getNewProvider().getCommandFactory(domain());
        commands.setModelAccessor(
                SiriusPlugin.getDefault().getModelAccessorRegistry().getModelAccessor(table));
        tryAndUndo(
                "new line",
                commands.buildCreateLineCommandFromTool(
                        table,
                        table.getTarget(),
                        table.getDescription().getOwnedCreateLine().get(0)));
        tryAndUndo(
                "delete line", commands.buildDeleteTableElement(table.getLines().get(0)));
        DCell cell = table.getLines().get(1).getCells().stream()
                .filter(each -> each.getColumn().getLabel().equals("far"))
                .findFirst()
                .orElseThrow();
        execute(commands.buildSetCellValueFromTool(cell, "9 ms"));
        assertEquals("9 ms", cell.getLabel());
        save();
        assertEquals(everything().replace("spare: 3 ms }", "spare: 3 ms, far: 9 ms }"), Files.readString(model));
    }

    @Test
    void theTableOffersToDeleteNoColumn() throws Exception {
        create(everything());
        open("Times app");
        DColumn column = ((DTable) representation()).getColumns().get(1);
        DeleteTool tool = ((ElementColumnMapping) column.getOriginMapping()).getDelete();
        assertNotNull(tool, "without a tool, Sirius deletes the column and leaves the text");
        assertFalse(TableToolHelper.isAxisToolEnable(tool, column));
    }

    @Test
    void timesStayUnderTheirHeadingsWhenAColumnGoes() throws Exception {
        String text = """
                model m
                application app { task t wcet { a: 1 ms, b: 2 ms, c: 3 ms } }
                platform hw { processor a[3]  processor b  processor c }
                """;
        create(text);
        open("Times app");
        type(text.replace("a[3]", "a[2]"));
        Tree table = ((TreeViewer) Sirius.get(editor, "getViewer")).getTree();
        List<String> shown = IntStream.range(2, table.getColumnCount())
                .mapToObj(i ->
                        table.getColumn(i).getText() + " " + table.getItem(0).getText(i))
                .toList();
        assertEquals(List.of("a 1 ms", "a[0] (1 ms)", "a[1] (1 ms)", "b 2 ms", "c 3 ms"), shown);
    }

    private void reconnect(String key, String from, String to) {
        DEdge edge = (DEdge) shape(key);
        var tool = ((EdgeMapping) edge.getActualMapping())
                .getReconnections()
                .get(edge.getSourceNode().equals(end(from)) ? 0 : 1);
        tryAndUndo("reconnect " + key, commands().buildReconnectEdgeCommandFromTool(tool, edge, end(from), end(to)));
    }

    private EdgeTarget end(String key) {
        return (EdgeTarget) shape(key);
    }

    private void tryAndUndo(String what, Command command) {
        String before = document().get();
        execute(command);
        assertEquals(List.of(), refusals, what);
        assertNotEquals(before, document().get(), what);
        assertShowsTheSketch(what);
        domain().getCommandStack().undo();
        settle();
        assertEquals(before, document().get(), what + ", undone");
        assertShowsTheSketch(what + ", undone");
    }

    /** Each item has one shape, with its label and its ends, and the items are those of the text. */
    private void assertShowsTheSketch(String what) {
        EObject sheet = ((DSemanticDecorator) representation()).getTarget();
        assertTrue(Sketch.of(sheet).orElseThrow().isUpToDate(), what);
        List<String> items = new ArrayList<>();
        sheet.eAllContents().forEachRemaining(object -> {
            Item item = new Item(object);
            items.add(item.key() + ": " + item.label());
        });
        List<String> shown = new ArrayList<>();
        representation().eAllContents().forEachRemaining(object -> {
            if (object instanceof DRepresentationElement element) {
                Item item = new Item(element.getTarget());
                shown.add(item.key() + ": "
                        + (element instanceof DDiagramElement
                                ? element.getName().strip()
                                : item.label()));
                if (element instanceof DEdge edge) {
                    assertEquals(
                            item.source().orElseThrow().object(),
                            ((DSemanticDecorator) edge.getSourceNode()).getTarget(),
                            what);
                    assertEquals(
                            item.target().orElseThrow().object(),
                            ((DSemanticDecorator) edge.getTargetNode()).getTarget(),
                            what);
                }
            }
        });
        List<String> missing = new ArrayList<>(items);
        shown.forEach(missing::remove);
        items.forEach(shown::remove);
        assertEquals(List.of(), missing, what + ": not shown");
        assertEquals(List.of(), shown, what + ": shown in excess");
    }
}
