package dev.redoubt.scheduling;

import dev.redoubt.scheduling.SchedulingProblem.Flow;
import dev.redoubt.scheduling.SchedulingProblem.Link;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.stream.IntStream;

/** A random problem and goal that favour awkward cases: ties, zeros, buses, several hops, pins, extreme rates. */
record RandomCase(SchedulingProblem problem, Goal goal) {
    static RandomCase of(long seed) {
        Random random = new Random(new Random(seed).nextLong() ^ seed);
        int processors = 1 + random.nextInt(7);
        double scale = random.nextInt(12) == 0 ? 1e4 : 1;
        Problems builder = Problems.withRates(IntStream.range(0, processors)
                .mapToDouble(p -> scale * pick(random, 1e-4, 1e-5, 1e-5, 5e-5))
                .toArray());
        int links = connect(builder, processors, random);
        int tasks = 1 + random.nextInt(14);
        boolean whole = random.nextBoolean();
        for (int task = 0; task < tasks; task++) {
            builder.task(times(random, processors, whole));
            for (int source = 0; source < task; source++) {
                if (random.nextInt(task + 1) < 2) {
                    Map<Integer, Double> wcct = links > 0 && random.nextInt(8) == 0
                            ? Map.of(random.nextInt(links), time(random, whole))
                            : Map.of();
                    builder.flow(new Flow(source, task, time(random, whole), wcct));
                }
            }
        }
        SchedulingProblem problem = builder.build();
        OptionalDouble gsfr = random.nextInt(10) == 0
                ? OptionalDouble.empty()
                : OptionalDouble.of(scale * Math.pow(10, -3.5 - 7 * Math.pow(random.nextDouble(), 1.5)));
        Pins pins = random.nextInt(4) == 0 ? pins(problem, random) : Pins.NONE;
        return new RandomCase(problem, new Goal(gsfr, random.nextBoolean() ? processors : 1 + random.nextInt(4), pins));
    }

    /** A random spanning tree and some further links and buses; alike in half the cases. */
    private static int connect(Problems builder, int processors, Random random) {
        List<List<Integer>> ends = new ArrayList<>();
        for (int processor = 1; processor < processors; processor++) {
            ends.add(List.of(random.nextInt(processor), processor));
        }
        for (int extra = processors > 1 ? random.nextInt(2 * processors) : 0; extra > 0; extra--) {
            ends.add(some(IntStream.range(0, processors).boxed().toList(), 2 + random.nextInt(3), random));
        }
        boolean alike = random.nextBoolean();
        double commonRate = pick(random, 0, 1e-7, 1e-5, 1e-4, 1e-3);
        for (List<Integer> members : ends) {
            builder.link(
                    alike
                            ? new Link("L", members, 0, 1, commonRate, false)
                            : new Link(
                                    "L",
                                    members,
                                    pick(random, 0, 0, 0.5),
                                    pick(random, 0.3, 1, 2),
                                    pick(random, 0, 1e-6, 1e-4, 1e-3),
                                    random.nextInt(5) == 0));
        }
        return ends.size();
    }

    private static double[] times(Random random, int processors, boolean whole) {
        if (random.nextInt(3) == 0) {
            return new double[] {time(random, whole)};
        }
        int able = random.nextInt(processors);
        return IntStream.range(0, processors)
                .mapToDouble(p -> p != able && random.nextInt(8) == 0 ? ExecutionTimes.NEVER : time(random, whole))
                .toArray();
    }

    private static Pins pins(SchedulingProblem problem, Random random) {
        int processors = problem.processors().size();
        Map<Integer, List<Integer>> tasks = new HashMap<>();
        for (int task = 0; task < problem.tasks().size(); task += 1 + random.nextInt(5)) {
            List<Integer> able = IntStream.range(0, processors)
                    .filter(problem.tasks().get(task).wcet()::runsOn)
                    .boxed()
                    .toList();
            tasks.put(task, some(able, 1 + random.nextInt(3), random));
        }
        Map<Integer, Integer> routings = new HashMap<>();
        for (int flow = random.nextInt(3); flow < problem.flows().size(); flow += 1 + random.nextInt(5)) {
            routings.put(flow, random.nextInt(processors));
        }
        return new Pins(tasks, routings);
    }

    private static List<Integer> some(List<Integer> all, int count, Random random) {
        List<Integer> shuffled = new ArrayList<>(all);
        Collections.shuffle(shuffled, random);
        return shuffled.subList(0, Math.min(count, all.size()));
    }

    private static double time(Random random, boolean whole) {
        return whole || random.nextInt(10) == 0 ? random.nextInt(5) : 20 * random.nextDouble();
    }

    private static double pick(Random random, double... values) {
        return values[random.nextInt(values.length)];
    }
}
