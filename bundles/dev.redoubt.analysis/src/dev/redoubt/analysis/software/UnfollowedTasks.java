package dev.redoubt.analysis.software;

import dev.redoubt.core.system.Condition;
import dev.redoubt.core.system.DeclaredFeatures;
import dev.redoubt.core.system.Feature;
import dev.redoubt.core.system.PlatformInstance;
import dev.redoubt.core.system.SystemInstance;
import dev.redoubt.core.system.TaskInstance;
import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;

/** What the blocks of a system's functions do not follow of the tasks that those rest on. */
final class UnfollowedTasks {
    private UnfollowedTasks() {}

    static void addTo(DeclaredFeatures declared, SystemInstance system) {
        List<TaskInstance> tasks = system.application().tasks();
        List<List<Integer>> senders = system.application().senders();
        for (int position : needed(system, senders)) {
            TaskInstance task = tasks.get(position);
            if (!system.placement().containsKey(position)
                    && system.hosts(position).size() > task.demands().leastReplicas()) {
                declared.add(Feature.PLACEMENT, task.group());
            }
            if (task.demands().deadline().isPresent()) {
                declared.add(Feature.DEADLINES, task.group());
            }
            if (system.hosts(position).size() < task.demands().leastReplicas()
                    || task.demands().voter().filter(voter -> voter.wcet() > 0).isPresent()) {
                declared.add(Feature.REDUNDANCY, task.group());
            }
            if (task.demands().quorum() > 1 && !system.platform().links().isEmpty()) {
                addFlow(declared, system, position, position); // the results must meet for the vote
            }
            senders.get(position).forEach(sender -> addFlow(declared, system, sender, position));
        }
    }

    private static Set<Integer> needed(SystemInstance system, List<List<Integer>> senders) {
        Set<Integer> needed = new TreeSet<>();
        Deque<Condition> open = new ArrayDeque<>();
        system.functions().forEach(function -> function.needs().leaves().forEach(open::add));
        if (system.functions().isEmpty()) {
            IntStream.range(0, senders.size()).forEach(needed::add);
        }
        while (!open.isEmpty()) {
            if (open.remove() instanceof Condition.Delivers delivers && needed.add(delivers.task())) {
                senders.get(delivers.task()).forEach(sender -> open.add(new Condition.Delivers(sender)));
                system.application()
                        .tasks()
                        .get(delivers.task())
                        .needs()
                        .leaves()
                        .forEach(open::add);
            }
        }
        return needed;
    }

    /**
     * No lasting failure cuts a flow off if every receiver has a sender beside it, or a link without any joins them
     * all.
     */
    private static void addFlow(DeclaredFeatures declared, SystemInstance system, int sender, int receiver) {
        List<Integer> from = system.hosts(sender);
        List<Integer> to = system.hosts(receiver);
        if (system.application().tasks().get(sender).demands().quorum() == 1 && from.containsAll(to)) {
            return;
        }
        PlatformInstance platform = system.platform();
        IntStream.range(0, platform.links().size())
                .filter(link -> platform.ownShare(platform.processors().size() + link) == 1)
                .mapToObj(platform.links()::get)
                .filter(link -> link.failures().isStated()
                        && !link.failures().canLast()
                        && link.needs().isEmpty()
                        && link.ends().containsAll(from)
                        && link.ends().containsAll(to))
                .min(Comparator.comparingDouble(link -> link.failures().rate()))
                .ifPresentOrElse(
                        declared::addComponent,
                        () -> declared.add(Feature.FLOWS, system.application().name()));
    }
}
