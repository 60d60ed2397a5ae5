package dev.redoubt.design.figure;

import dev.redoubt.core.result.Result;
import dev.redoubt.design.text.Tokens;
import dev.redoubt.model.Application;
import dev.redoubt.model.Flow;
import dev.redoubt.model.ScheduleAnalysis;
import dev.redoubt.model.Task;
import dev.redoubt.model.system.Subjects;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Tasks, flows and schedules, with the processors that the latest schedule gave each task. */
final class ApplicationFigures {
    private ApplicationFigures() {}

    static void draw(Drawing drawing, Application application, Boxes boxes) {
        List<ScheduleAnalysis> schedules = drawing.own(ScheduleAnalysis.class).stream()
                .filter(schedule -> Subjects.application(schedule).equals(Optional.of(application)))
                .toList();
        Optional<Result> latest = drawing.runs().stream()
                .flatMap(run -> run.analyses().stream())
                .filter(result ->
                        schedules.stream().anyMatch(each -> each.getName().equals(result.name())))
                .filter(result -> !hosts(result).isEmpty())
                .findFirst();
        Map<Object, List<String>> hosts = latest.map(ApplicationFigures::hosts).orElse(Map.of());
        for (Task task : application.getTasks()) {
            boxes.spread(Kind.TASK, task, name -> {
                List<Figure> rows = Boxes.options(task);
                hosts.getOrDefault(name, List.of())
                        .forEach(host -> rows.add(Figure.of(Kind.REPLICA, host, host, task)));
                return rows;
            });
        }
        application.getFlows().forEach(flow -> draw(flow, boxes));
        for (ScheduleAnalysis schedule : schedules) {
            List<Figure> rows = Boxes.options(schedule, schedule.getSystem() == null ? "of" : "for");
            rows.addAll(Boxes.statements(schedule.getPins()));
            latest.filter(result -> result.name().equals(schedule.getName()))
                    .ifPresent(result -> rows.add(Figure.of(Kind.REPLICA, "", "its replicas are shown", schedule)));
            boxes.whole(Kind.SCHEDULE, schedule, "schedule ", rows);
        }
    }

    /** Two arrays pair up element by element. The size stands on one edge of a flow only. */
    private static void draw(Flow flow, Boxes boxes) {
        List<Figure> sources = boxes.selected(flow.getSource().getTask(), flow.getSource());
        List<Figure> targets = boxes.selected(flow.getTarget().getTask(), flow.getTarget());
        if (sources.isEmpty() || targets.isEmpty()) {
            return;
        }
        String size = flow.getSize() == null ? "" : Tokens.of(flow.getSize());
        for (int i = 0; i < Math.max(sources.size(), targets.size()); i++) {
            boxes.edge(
                    Kind.FLOW,
                    i == 0 ? size : "",
                    flow,
                    sources.get(Math.min(i, sources.size() - 1)),
                    targets.get(Math.min(i, targets.size() - 1)));
        }
    }

    private static Map<Object, List<String>> hosts(Result schedule) {
        Map<Object, List<String>> hosts = new HashMap<>();
        schedule.tables().stream()
                .filter(table -> table.key().equals("slots"))
                .flatMap(table -> table.rows().stream())
                .filter(slot -> "replica".equals(slot.get("kind")))
                .forEach(slot -> hosts.computeIfAbsent(slot.get("task"), task -> new ArrayList<>())
                        .add(String.valueOf(slot.get("resource"))));
        hosts.values().forEach(names -> names.sort(null));
        return hosts;
    }
}
