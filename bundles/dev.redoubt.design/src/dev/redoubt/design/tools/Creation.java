package dev.redoubt.design.tools;

import dev.redoubt.design.figure.Drawing;
import dev.redoubt.design.figure.Figure;
import dev.redoubt.design.text.EditTransaction;
import dev.redoubt.design.text.Refusal;
import dev.redoubt.design.text.Slot;
import dev.redoubt.dsl.syntax.Quoting;
import dev.redoubt.model.Analysis;
import dev.redoubt.model.Application;
import dev.redoubt.model.BasicPart;
import dev.redoubt.model.Behaviour;
import dev.redoubt.model.CompositePart;
import dev.redoubt.model.DistributedProgram;
import dev.redoubt.model.FaultModel;
import dev.redoubt.model.Model;
import dev.redoubt.model.NamedElement;
import dev.redoubt.model.NumberLiteral;
import dev.redoubt.model.Part;
import dev.redoubt.model.PartSelection;
import dev.redoubt.model.Platform;
import dev.redoubt.model.Redundancy;
import dev.redoubt.model.file.Imports;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.EcoreUtil2;

/**
 * Writes new statements. A value that the language demands gets a round number, which the diagram shows. A failure
 * rate is never made up: without one, an analysis that needs it warns.
 */
public final class Creation {
    private final Drawing drawing;
    private final EditTransaction draft;

    public Creation(Drawing drawing, EditTransaction draft) {
        this.drawing = drawing;
        this.draft = draft;
    }

    /** Adds something to a sheet or a box. The tool is named by the keyword that it writes. */
    public void add(String tool, Figure container) {
        EObject owner = container.element();
        if (owner instanceof Application application) {
            addTo(application, tool);
        } else if (owner instanceof Platform platform) {
            addTo(platform, tool);
        } else if (owner instanceof Behaviour behaviour) {
            new Processes(drawing, draft).add(tool, behaviour, fresh(tool.equals("var") ? "x" : tool));
        } else if (owner instanceof Redundancy redundancy) {
            addTo(redundancy, tool);
        } else if (owner instanceof FaultModel faults) {
            draft.add(faults, faults.getIntermittent(), "intermittent 0 % failing 50 %");
        } else {
            declare(tool);
        }
    }

    /** Adds a declaration to the file. */
    public void declare(String keyword) {
        String head = keyword + " " + fresh(keyword);
        switch (keyword) {
            case "application" -> declare(Application.class, head + " {\n}");
            case "platform" -> declare(Platform.class, head + " {\n}");
            case "program" ->
                declare(
                        DistributedProgram.class,
                        head + " on ring(3) {\n    var x from 0 to 1\n    when x != 0 do x := 0\n"
                                + "    legal all(p in processes: p.x == 0)\n}");
            case "faults" -> declare(FaultModel.class, head + " {\n    transient 100 %\n}");
            case "redundancy" -> declare(Redundancy.class, head + " {\n    replicas 3\n}");
            case "version", "hardware", "operator" -> declare(BasicPart.class, head + " {\n}");
            case "computation" -> declare(Part.class, head + " {\n    work " + time("h") + "\n}");
            case "scheme", "series", "parallel", "standby" -> declare(Part.class, head + " of " + looseParts(false));
            case "retry" -> declare(Part.class, head + " of " + looseParts(true) + " {\n    attempts 2\n}");
            case "watchdog" -> declare(Part.class, head + " of " + looseParts(true) + " after " + time("s"));
            default -> throw new IllegalArgumentException("no tool declares a " + keyword);
        }
    }

    /** Joins processors, which are written as a list. */
    void link(Platform platform, String topology, String ends) {
        draft.add(platform, platform.getLinks(), topology + " " + fresh(topology) + " connects " + ends);
    }

    void addTo(Platform platform, String tool) {
        switch (tool) {
            case "processor" -> draft.add(platform, platform.getProcessors(), "processor " + fresh("cpu"));
            case "faults" -> declare(tool);
            case "risk" ->
                draft.add(
                        platform,
                        platform.getRisks(),
                        "risk " + fresh(tool) + " probability 0.01 after exponential(mean: " + time("h") + ") { "
                                + allProcessors(platform, ": 1") + " }");
            default -> link(platform, tool, allProcessors(platform, ""));
        }
    }

    private void addTo(Application application, String tool) {
        if (tool.equals("task")) {
            draft.add(application, application.getTasks(), "task " + fresh(tool) + " wcet " + time("ms"));
            return;
        }
        List<Platform> platforms = drawing.visible(Platform.class);
        if (platforms.isEmpty()) {
            throw new Refusal("A schedule needs a platform. Choose Open Diagram > New Platform first.");
        }
        declare(
                Analysis.class,
                "schedule " + fresh("plan") + " of " + Quoting.write(application.getName()) + " on "
                        + Quoting.write(platforms.get(0).getName()));
    }

    private void addTo(Redundancy redundancy, String tool) {
        if (tool.equals("phase")) {
            if (redundancy.getPreset() != null) {
                throw new Refusal("'is " + redundancy.getPreset() + "' gives the phases. Delete that row first.");
            }
            String phases = Slot.named(redundancy, "replicas").orElseThrow().value(redundancy);
            draft.set(redundancy, "replicas", phases.isEmpty() ? "1" : phases + " then 1");
            return;
        }
        // A redundancy has one adjudicator.
        boolean vote = tool.equals("vote");
        draft.set(redundancy, "tolerate", "");
        draft.set(redundancy, vote ? "acceptance coverage" : "vote", "");
        if (vote ? !redundancy.isSetVote() : redundancy.getCoverage() == null) {
            draft.set(redundancy, vote ? "vote" : "acceptance coverage", vote ? "majority" : "90 %");
        }
    }

    private void declare(Class<? extends EObject> kind, String statement) {
        draft.add(drawing.model(), drawing.own(kind), statement);
    }

    private static String allProcessors(Platform platform, String suffix) {
        if (platform.getProcessors().isEmpty()) {
            throw new Refusal("Draw a processor first.");
        }
        return platform.getProcessors().stream()
                .map(processor -> Quoting.write(processor.getName()) + suffix)
                .collect(Collectors.joining(", "));
    }

    /** The members of a new scheme: the parts that belong to none yet, or else the last part. */
    private String looseParts(boolean single) {
        List<Part> parts = drawing.visible(Part.class);
        if (parts.isEmpty()) {
            throw new Refusal("Draw a version or another part first.");
        }
        List<Part> loose = new ArrayList<>(drawing.visible(BasicPart.class));
        drawing.visible(CompositePart.class).stream()
                .flatMap(scheme -> EcoreUtil2.getAllContentsOfType(scheme, PartSelection.class).stream())
                .forEach(use -> loose.remove(use.getPart()));
        List<Part> members = loose.isEmpty() ? List.of(parts.get(parts.size() - 1)) : loose;
        return members.stream()
                .limit(single ? 1 : members.size())
                .map(part -> Quoting.write(part.getName()))
                .collect(Collectors.joining(", "));
    }

    /** A model that has no time or rate yet gets units. */
    private String time(String unit) {
        boolean plain = !drawing.elaboration().usesUnits()
                && Imports.closure(drawing.model()).stream()
                        .flatMap(model -> EcoreUtil2.getAllContentsOfType(model, NumberLiteral.class).stream())
                        .anyMatch(Creation::isMeasure);
        return plain ? "1" : "1 " + unit;
    }

    private static boolean isMeasure(NumberLiteral number) {
        return !Set.of("count", "index", "speed", "phases", "dimensions", "reliability")
                        .contains(number.eContainingFeature().getName())
                && number.getUnit() == null
                && EcoreUtil2.getContainerOfType(number, Behaviour.class) == null;
    }

    /** The first of {@code task1}, {@code task2} and so on that nothing visible is called. */
    private String fresh(String stem) {
        Set<String> taken = new HashSet<>();
        for (Model model : Imports.closure(drawing.model())) {
            EcoreUtil2.getAllContentsOfType(model, NamedElement.class).forEach(each -> taken.add(each.getName()));
        }
        int number = 1;
        while (taken.contains(stem + number)) {
            number++;
        }
        return stem + number;
    }
}
