package dev.redoubt.model.system;

import dev.redoubt.model.Link;
import dev.redoubt.model.ProcessorSelection;
import dev.redoubt.model.Topology;
import dev.redoubt.model.check.Code;
import dev.redoubt.model.check.Findings;
import dev.redoubt.model.check.Limits;
import dev.redoubt.model.check.Names;
import dev.redoubt.model.value.Expansion;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/** The media that the links and topologies of one platform stand for, numbered from 0. */
final class LinkExpansion {
    private final Expansion expansion;
    private final Findings findings;
    private final Map<Link, List<Medium>> media = new HashMap<>();
    private int count;
    private boolean complete = true;

    /** Its ends are positions of processors. */
    record Medium(int position, String name, List<Integer> ends) {}

    LinkExpansion(List<Link> links, Expansion processors, Names names, Findings findings) {
        this.expansion = processors;
        this.findings = findings;
        links.forEach(link -> expand(link, names));
    }

    boolean isComplete() {
        return complete;
    }

    int count() {
        return count;
    }

    List<Medium> of(Link link) {
        return media.getOrDefault(link, List.of());
    }

    private void expand(Link link, Names names) {
        boolean shared = link.getTopology() == Topology.LINK || link.getTopology() == Topology.BUS;
        boolean unique = names.claim(link.getName(), link);
        List<List<Integer>> all = media(link.getTopology(), ends(link));
        if (count + all.size() > Limits.LINKS) {
            findings.add(Code.TOO_LARGE, link, "there are more links than the limit of " + Limits.LINKS);
            complete = false;
            return;
        }
        List<Medium> own = new ArrayList<>();
        for (List<Integer> ends : all) {
            String name = shared
                    ? link.getName()
                    : link.getName() + ":" + expansion.name(ends.get(0)) + "-" + expansion.name(ends.get(1));
            unique = unique && (shared || names.claim(name, link));
            own.add(new Medium(count++, name, ends));
        }
        media.put(link, own);
    }

    private List<Integer> ends(Link link) {
        Set<Integer> ends = new LinkedHashSet<>();
        boolean sound = true;
        for (ProcessorSelection selection : link.getEnds()) {
            Optional<List<Integer>> selected = expansion.select(selection.getProcessor(), selection);
            sound &= selected.isPresent();
            for (int end : selected.orElse(List.of())) {
                if (!ends.add(end)) {
                    findings.add(
                            Code.BAD_LINK,
                            selection,
                            "'" + link.getName() + "' already connects '" + expansion.name(end) + "'");
                    sound = false;
                    break;
                }
            }
        }
        if (sound && ends.size() < 2 && link.getTopology() == Topology.LINK) {
            findings.add(Code.BAD_LINK, link, "a link connects at least two processors");
        }
        complete &= sound;
        return List.copyOf(ends);
    }

    /** The ends of each medium. One processor needs none, so that the size of an array can be swept down to 1. */
    private static List<List<Integer>> media(Topology topology, List<Integer> ends) {
        int count = ends.size();
        if (count < 2) {
            return List.of();
        }
        return switch (topology) {
            case LINK, BUS -> List.of(ends);
            case STAR ->
                ends.stream().skip(1).map(leaf -> List.of(ends.get(0), leaf)).toList();
            case RING ->
                IntStream.range(0, count == 2 ? 1 : count)
                        .mapToObj(i -> List.of(ends.get(i), ends.get((i + 1) % count)))
                        .toList();
            case MESH ->
                IntStream.range(0, count)
                        .boxed()
                        .flatMap(i -> ends.stream().skip(i + 1L).map(other -> List.of(ends.get(i), other)))
                        .toList();
        };
    }
}
