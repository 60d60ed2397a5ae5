package dev.redoubt.exchange.internal.export;

import dev.redoubt.core.tolerance.Block;
import dev.redoubt.core.tolerance.Design;
import dev.redoubt.core.tolerance.Scheme;
import dev.redoubt.core.tolerance.Vote;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;

/**
 * The fault tree of the event that a design gives no correct result. It is exact: where that event depends on more
 * than which independent things have failed, there is no tree.
 */
public final class FaultTreeBuilder {
    private static final int MOST_RUNS = 100_000;

    private final Design design;
    private final int[] runs;
    private final Map<Integer, Run> settled = new HashMap<>();
    private final Map<List<Object>, FaultTreeEvent> facts = new HashMap<>();
    private int fresh;
    private int expanded;

    /**
     * One run of a block.
     *
     * @param wrong whether it can deliver a wrong result
     * @param longest no run that ends takes longer
     * @param source the basic block whose one fault is all that can make it fail
     */
    private record Run(FaultTreeEvent fails, boolean wrong, boolean hangs, double longest, OptionalInt source) {}

    /** A phase of a scheme: the members up to its end, and what must work on the way to its verdict. */
    private record Phase(int start, int end, Optional<Run> switchover, Optional<Run> voter) {}

    private FaultTreeBuilder(Design design) {
        this.design = design;
        runs = new int[design.blocks().size()];
        runs[design.top()] = 1;
        for (int position = design.top(); position >= 0; position--) {
            for (int used : design.block(position).uses()) {
                runs[used] = Math.min(2, runs[used] + runs[position]);
            }
        }
    }

    /**
     * The tree of a design.
     *
     * @throws InexpressibleException if it has none
     */
    public static FaultTree of(String name, Design design) {
        FaultTreeEvent top = new FaultTreeBuilder(design).run(design.top()).fails();
        return new FaultTree(name, "'" + design.name() + "' gives no correct result", top);
    }

    /** A block without transient faults does the same in every run, so its runs share their events. */
    private Run run(int position) {
        Run run = settled.get(position);
        if (run != null) {
            return run;
        }
        if (++expanded > MOST_RUNS) {
            throw new InexpressibleException("the tree would have more than " + MOST_RUNS + " runs of parts");
        }
        int before = fresh;
        Block block = design.block(position);
        if (block instanceof Block.Basic basic) {
            run = basic(basic, position);
        } else if (block instanceof Block.Series series) {
            List<Run> members = series.members().stream().map(this::run).toList();
            run = whole(
                    FaultTreeEvent.any(
                            block.name(), members.stream().map(Run::fails).toList()),
                    false,
                    members,
                    0);
        } else if (block instanceof Block.Watchdog watchdog) {
            run = watched(watchdog);
        } else if (block instanceof Block.Redundant redundant) {
            run = redundant(redundant, position);
        } else {
            throw refusal(block, "is a computation, whose failures depend on how long it takes");
        }
        if (fresh == before) {
            settled.put(position, run);
        }
        return run;
    }

    private Run basic(Block.Basic part, int position) {
        boolean wrong = part.wrong() > 0;
        if (part.transients() == 0 || runs[position] == 1) {
            return new Run(
                    FaultTreeEvent.basic(part.name(), part.failure()),
                    wrong,
                    part.hangs() > 0,
                    part.time(),
                    OptionalInt.of(position));
        }
        fresh++;
        double permanent = part.failure() * (1 - part.transients());
        List<FaultTreeEvent> causes = new ArrayList<>();
        fact(part.name() + ", permanent", permanent, position).ifPresent(causes::add);
        causes.add(FaultTreeEvent.basic(
                part.name() + ", transient", part.failure() * part.transients() / (1 - permanent)));
        return new Run(
                FaultTreeEvent.any(part.name(), causes), wrong, part.hangs() > 0, part.time(), OptionalInt.empty());
    }

    private Run watched(Block.Watchdog watchdog) {
        Run member = run(watchdog.member());
        if (watchdog.isLate(member.longest())) {
            throw refusal(watchdog, "has a timeout that a correct run might pass");
        }
        double longest = member.hangs() ? watchdog.timeout() : member.longest();
        return new Run(
                member.fails(), member.wrong(), member.hangs() && watchdog.coverage() < 1, longest, member.source());
    }

    private Run redundant(Block.Redundant block, int position) {
        if (block.cold()) {
            throw refusal(block, "has cold spares, so the order of failures matters");
        }
        List<Phase> phases = phases(block);
        List<Run> members = block
                .members()
                .subList(0, phases.get(phases.size() - 1).end())
                .stream()
                .map(this::run)
                .toList();
        if (members.stream().anyMatch(Run::hangs)) {
            throw refusal(block, "waits for a member that can hang, with no sure watchdog");
        }
        boolean misled = members.stream().anyMatch(Run::wrong);
        boolean tested = block.scheme().vote() instanceof Vote.Acceptance;
        double escapes = block.scheme().vote() instanceof Vote.Acceptance test ? 1 - test.coverage() : 1;
        List<FaultTreeEvent> rejections = new ArrayList<>();
        for (int i = 0; i < members.size(); i++) {
            int member = block.members().get(i);
            String name = design.block(member).name();
            List<FaultTreeEvent> causes = new ArrayList<>(List.of(members.get(i).fails()));
            fact(
                            block.name() + ", false alarm on " + name,
                            tested ? block.adjudication().falseAlarms() : 0,
                            position,
                            member)
                    .ifPresent(causes::add);
            rejections.add(FaultTreeEvent.any(block.name() + " gets nothing from " + name, causes));
        }
        List<FaultTreeEvent> causes = new ArrayList<>();
        causes.add(
                tested && misled && escapes > 0
                        ? inTurn(block, position, phases, members, rejections, escapes)
                        : byCount(block, phases, rejections, misled && !tested));
        fact(block.name() + ", common mode", block.commonMode(), position).ifPresent(causes::add);

        List<Run> helpers = new ArrayList<>();
        double time = 0;
        for (Phase phase : phases) {
            phase.switchover().ifPresent(helpers::add);
            phase.voter().ifPresent(helpers::add);
            time += (phase.start() > 0 ? block.delay() : 0)
                    + block.adjudication().time();
            time += members.subList(phase.start(), phase.end()).stream()
                    .mapToDouble(Run::longest)
                    .max()
                    .orElse(0);
        }
        return whole(
                FaultTreeEvent.any(block.name() + " fails", causes),
                escapes > 0 && (misled || block.commonMode() > 0),
                helpers,
                time);
    }

    private List<Phase> phases(Block.Redundant block) {
        Scheme scheme = block.scheme();
        List<Phase> phases = new ArrayList<>();
        for (int ran = 0, size = scheme.firstPhase(); size > 0; size = scheme.nextPhase(phases.size(), ran, 0)) {
            // Under a test, or with room for one more, a further phase has one member whatever has happened.
            if (phases.size() >= scheme.phases().size() && size > 1) {
                throw refusal(block, "sizes its phases by the results so far");
            }
            Optional<Run> switchover = ran == 0 ? Optional.empty() : optional(block.switchover());
            phases.add(new Phase(
                    ran, ran + size, switchover, optional(block.adjudication().voter())));
            ran += size;
        }
        return phases;
    }

    /**
     * The whole is correct if, in some phase that is reached, enough members are. That holds if wrong results can never
     * win where correct ones would have, then or later.
     */
    private static FaultTreeEvent byCount(
            Block.Redundant block, List<Phase> phases, List<FaultTreeEvent> rejections, boolean contested) {
        List<FaultTreeEvent> lost = new ArrayList<>();
        List<FaultTreeEvent> way = new ArrayList<>();
        int leastQuorum = Integer.MAX_VALUE;
        for (Phase phase : phases) {
            phase.switchover()
                    .map(Run::fails)
                    .filter(each -> !way.contains(each))
                    .ifPresent(way::add);
            phase.voter().map(Run::fails).filter(each -> !way.contains(each)).ifPresent(way::add);
            Vote vote = block.scheme().vote();
            int quorum = vote instanceof Vote.Acceptance ? block.adjudication().needed() : vote.quorum(phase.end());
            if (quorum > phase.end()) {
                continue;
            }
            leastQuorum = Math.min(leastQuorum, quorum);
            if (contested && leastQuorum + quorum <= phase.end()) {
                throw refusal(block, "has a vote whose outcome depends on which wrong results agree");
            }
            // Without a switch or a voter, whoever has enough in one phase still has in the last.
            if (vote instanceof Vote.Acceptance && block.switchover().isEmpty() && phase.end() < rejections.size()) {
                continue;
            }
            String label = block.name() + (phases.size() == 1 ? "" : " after " + phase.end());
            List<FaultTreeEvent> causes = new ArrayList<>(way);
            causes.add(
                    0,
                    FaultTreeEvent.atLeast(
                            label + ", too few", phase.end() - quorum + 1, rejections.subList(0, phase.end())));
            lost.add(FaultTreeEvent.any(label, causes));
        }
        return FaultTreeEvent.all(block.name(), lost);
    }

    /**
     * A test that lets wrong results through: each member in turn may end the matter with one, or leave it to the rest.
     */
    private FaultTreeEvent inTurn(
            Block.Redundant block,
            int position,
            List<Phase> phases,
            List<Run> members,
            List<FaultTreeEvent> rejections,
            double escapes) {
        if (block.adjudication().needed() > 1) {
            throw refusal(block, "needs several results from a test that lets wrong ones through");
        }
        Optional<FaultTreeEvent> rest = Optional.empty();
        for (int p = phases.size() - 1; p >= 0; p--) {
            Phase phase = phases.get(p);
            for (int i = phase.end() - 1; i >= phase.start(); i--) {
                String label = block.name() + " from member " + (i + 1) + " on";
                List<FaultTreeEvent> causes = new ArrayList<>();
                causes.add(
                        rest.isEmpty()
                                ? rejections.get(i)
                                : FaultTreeEvent.all(label + ", none left", List.of(rejections.get(i), rest.get())));
                if (rest.isPresent() && members.get(i).wrong()) {
                    causes.add(accepted(block, position, members.get(i), escapes));
                }
                if (i == phase.start()) {
                    phase.switchover().map(Run::fails).ifPresent(causes::add);
                }
                rest = Optional.of(FaultTreeEvent.any(label, causes));
            }
        }
        return rest.orElseThrow();
    }

    /** The event that a member fails, that its failure is a wrong result, and that the test misses it. */
    private FaultTreeEvent accepted(Block.Redundant block, int position, Run member, double escapes) {
        int source = member.source()
                .orElseThrow(() -> refusal(
                        block,
                        "has a test that lets wrong results through, on a member that can be wrong in several ways"));
        Block.Basic part = (Block.Basic) design.block(source);
        List<FaultTreeEvent> causes = new ArrayList<>(List.of(member.fails()));
        fact(part.name() + ", failure is a wrong result", part.wrong(), source)
                .filter(unused -> part.wrong() < 1)
                .ifPresent(causes::add);
        fact(block.name() + ", test misses " + part.name(), escapes, position, source)
                .filter(unused -> escapes < 1)
                .ifPresent(causes::add);
        return FaultTreeEvent.all(block.name() + " accepts a wrong result of " + part.name(), causes);
    }

    /** Something that holds or not throughout a demand, about the blocks at some positions; empty if it never does. */
    private Optional<FaultTreeEvent> fact(String label, double probability, Integer... positions) {
        return probability == 0
                ? Optional.empty()
                : Optional.of(facts.computeIfAbsent(
                        List.of(label, List.of(positions)), unused -> FaultTreeEvent.basic(label, probability)));
    }

    private Optional<Run> optional(OptionalInt position) {
        return position.isPresent() ? Optional.of(run(position.getAsInt())) : Optional.empty();
    }

    /** A run that, beside what it does itself, ends as any of some others in series does. */
    private static Run whole(FaultTreeEvent fails, boolean wrong, List<Run> others, double time) {
        return new Run(
                fails,
                wrong || others.stream().anyMatch(Run::wrong),
                others.stream().anyMatch(Run::hangs),
                time + others.stream().mapToDouble(Run::longest).sum(),
                OptionalInt.empty());
    }

    private static InexpressibleException refusal(Block block, String reason) {
        return new InexpressibleException("'" + block.name() + "' " + reason + ", which a fault tree cannot state");
    }
}
