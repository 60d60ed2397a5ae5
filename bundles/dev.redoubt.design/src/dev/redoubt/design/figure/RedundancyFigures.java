package dev.redoubt.design.figure;

import dev.redoubt.design.text.Tokens;
import dev.redoubt.dsl.ide.navigation.ElementLabels;
import dev.redoubt.model.Application;
import dev.redoubt.model.CompositePart;
import dev.redoubt.model.Part;
import dev.redoubt.model.PartSelection;
import dev.redoubt.model.Redundancy;
import dev.redoubt.model.RedundantPart;
import dev.redoubt.model.SchemePart;
import dev.redoubt.model.Task;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Redundancies with their phases and adjudicators, the schemes and tasks that use them, and the schemes' parts. */
final class RedundancyFigures {
    /** Of more tasks, only those are shown that are protected. */
    private static final int MOST_TASKS = 24;

    private RedundancyFigures() {}

    static void draw(Drawing drawing, Boxes boxes) {
        for (Redundancy redundancy : drawing.visible(Redundancy.class)) {
            boxes.whole(Kind.REDUNDANCY, redundancy, "", rows(redundancy));
        }
        for (Part part : drawing.visible(Part.class)) {
            Kind kind = part instanceof CompositePart ? Kind.SCHEME : Kind.PART;
            boxes.whole(
                    kind,
                    part,
                    ElementLabels.of(part) + " ",
                    Boxes.options(part, "of", "redundancy", "voter", "switch"));
        }
        for (CompositePart scheme : drawing.visible(CompositePart.class)) {
            Figure box = boxes.of(scheme).orElseThrow();
            scheme.getMembers().forEach(member -> tie(Kind.MEMBERSHIP, "", member, box, boxes));
            if (scheme instanceof RedundantPart redundant) {
                tie(Kind.SWITCHING, "switch", redundant.getSwitchover(), box, boxes);
            }
            if (scheme instanceof SchemePart voted) {
                tie(Kind.VOTING, "voter", voted.getVoter(), box, boxes);
                protect(voted.getRedundancy(), box, boxes);
            }
        }
        List<Task> tasks = drawing.own(Application.class).stream()
                .flatMap(application -> application.getTasks().stream())
                .toList();
        for (Task task : tasks) {
            if (task.getRedundancy() != null || tasks.size() <= MOST_TASKS) {
                protect(task.getRedundancy(), boxes.whole(Kind.TASK, task, "", List.of()), boxes);
            }
        }
    }

    private static void tie(Kind kind, String role, @Nullable PartSelection use, Figure scheme, Boxes boxes) {
        if (use != null) {
            String label = use.getIndex() == null ? role : (role + " [" + Tokens.of(use.getIndex()) + "]").strip();
            boxes.of(use.getPart()).ifPresent(part -> boxes.edge(kind, label, use, part, scheme));
        }
    }

    private static void protect(@Nullable Redundancy redundancy, Figure user, Boxes boxes) {
        boxes.of(redundancy).ifPresent(box -> boxes.edge(Kind.PROTECTION, "", user.element(), box, user));
    }

    private static List<Figure> rows(Redundancy redundancy) {
        List<Figure> rows = new ArrayList<>();
        for (int i = 0; i < redundancy.getPhases().size(); i++) {
            String count = Tokens.of(redundancy.getPhases().get(i));
            String label = (i == 0 ? "" : "then ") + count + (count.equals("1") ? " replica" : " replicas");
            rows.add(Figure.of(Kind.PHASE, "" + i, label, redundancy, i, List.of()));
        }
        for (Figure option : Boxes.options(redundancy, "replicas")) {
            Kind kind = switch (option.name()) {
                case "vote", "tolerate" -> Kind.VOTE;
                case "acceptance coverage" -> Kind.ACCEPTANCE;
                default -> Kind.OPTION;
            };
            rows.add(Figure.of(kind, option.name(), option.label(), redundancy));
        }
        if (rows.stream().noneMatch(row -> row.kind() == Kind.VOTE || row.kind() == Kind.ACCEPTANCE)) {
            rows.add(Figure.of(Kind.VOTE, "vote", "vote majority (by default)", redundancy));
        }
        return rows;
    }
}
