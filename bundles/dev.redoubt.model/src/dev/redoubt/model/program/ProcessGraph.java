package dev.redoubt.model.program;

import dev.redoubt.core.diagnostic.Spelling;
import dev.redoubt.core.system.PlatformInstance;
import dev.redoubt.model.DistributedProgram;
import dev.redoubt.model.RedoubtPackage.Literals;
import dev.redoubt.model.check.Code;
import dev.redoubt.model.check.Findings;
import dev.redoubt.model.check.Limits;
import dev.redoubt.model.value.Amounts;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** Processes, numbered from 0, and their neighbours in ascending order. */
final class ProcessGraph {
    private static final List<String> SHAPES = List.of("complete", "grid", "line", "ring", "star");

    private final String shape;
    private final int size;
    private final IntFunction<IntStream> adjacent;
    private final Map<Integer, List<Integer>> neighbours = new ConcurrentHashMap<>();
    private final Map<Integer, int[]> distances = new HashMap<>();

    private ProcessGraph(String shape, int size, IntFunction<IntStream> adjacent) {
        this.shape = shape;
        this.size = size;
        this.adjacent = adjacent;
    }

    static ProcessGraph of(PlatformInstance platform) {
        List<TreeSet<Integer>> linked = platform.processors().stream()
                .map(each -> new TreeSet<Integer>())
                .toList();
        platform.links()
                .forEach(link -> link.ends().forEach(end -> linked.get(end).addAll(link.ends())));
        return new ProcessGraph(
                "platform", linked.size(), p -> linked.get(p).stream().mapToInt(Integer::intValue));
    }

    /** The shape that a program names; empty if that is wrong, which has then been reported. */
    static Optional<ProcessGraph> of(DistributedProgram program, Amounts amounts, Findings findings) {
        String shape = program.getShape();
        boolean grid = "grid".equals(shape);
        if (shape == null || !SHAPES.contains(shape) || program.getDimensions().size() != (grid ? 2 : 1)) {
            boolean known = shape != null && SHAPES.contains(shape);

            findings.add(
                    known ? Code.WRONG_TYPE : Code.UNKNOWN_NAME,
                    program,
                    Literals.DISTRIBUTED_PROGRAM__SHAPE,
                    known
                            ? "write " + shape + (grid ? "(rows, columns)" : "(processes)")
                            : "unknown topology"
                                    + Spelling.suggestion(shape == null ? "" : shape, SHAPES, "there are"));
            return Optional.empty();
        }
        List<OptionalInt> dimensions = program.getDimensions().stream()
                .map(each -> amounts.whole(each, "the size of a topology", 1, Limits.PROCESSES))
                .toList();
        if (dimensions.stream().anyMatch(OptionalInt::isEmpty)) {
            return Optional.empty();
        }
        int width = dimensions.get(dimensions.size() - 1).orElseThrow();
        int size = grid ? dimensions.get(0).orElseThrow() * width : width;
        if (size > Limits.PROCESSES) {
            findings.add(Code.TOO_LARGE, program, "there are more processes than the limit of " + Limits.PROCESSES);
            return Optional.empty();
        }
        return Optional.of(new ProcessGraph(shape, size, p -> switch (shape) {
            case "ring" -> IntStream.of((p + size - 1) % size, (p + 1) % size);
            case "star" -> IntStream.range(0, p == 0 ? size : 1);
            case "complete" -> IntStream.range(0, size);
            default -> IntStream.of(p - width, p % width == 0 ? p : p - 1, (p + 1) % width == 0 ? p : p + 1, p + width);
        }));
    }

    int size() {
        return size;
    }

    List<Integer> neighbours(int process) {
        return neighbours.computeIfAbsent(
                process,
                p -> adjacent.apply(p)
                        .filter(q -> q >= 0 && q < size && q != p)
                        .distinct()
                        .sorted()
                        .boxed()
                        .toList());
    }

    /** The process one place along a ring or a line: -1 is to the left, and 1 to the right. */
    int beside(int process, int direction) {
        String side = direction < 0 ? "left" : "right";
        if (shape.equals("ring")) {
            return Math.floorMod(process + direction, size);
        }
        if (!shape.equals("line")) {
            throw new ProgramFault(Code.BAD_INDEX, "only a ring or a line has a " + side + "; use 'neighbours'");
        }
        if (process + direction < 0 || process + direction == size) {
            throw new ProgramFault(
                    Code.BAD_INDEX, "process " + process + " ends the line, so nothing is to its " + side);
        }
        return process + direction;
    }

    /** The fewest hops between two processes. */
    int distance(int a, int b) {
        int[] known = distances.get(a);
        int hops = known != null ? known[b] : distances.computeIfAbsent(b, this::distancesFrom)[a];
        if (hops < 0) {
            throw new ProgramFault(Code.DISCONNECTED_PLATFORM, "no path leads from process " + a + " to process " + b);
        }
        return hops;
    }

    private int[] distancesFrom(int source) {
        int[] hops = new int[size];
        Arrays.fill(hops, -1);
        hops[source] = 0;
        Deque<Integer> queue = new ArrayDeque<>(List.of(source));
        for (int reached = 1; !queue.isEmpty() && reached < size; ) {
            int next = queue.remove();
            for (int neighbour : neighbours(next)) {
                if (hops[neighbour] < 0) {
                    hops[neighbour] = hops[next] + 1;
                    queue.add(neighbour);
                    reached++;
                }
            }
        }
        return hops;
    }
}
