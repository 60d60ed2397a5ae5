package dev.redoubt.stabilization.internal.chain;

import dev.redoubt.markov.StrongComponents;
import dev.redoubt.markov.numeric.IntList;
import dev.redoubt.markov.numeric.SparseVector;
import dev.redoubt.stabilization.Recovery.Trace;
import dev.redoubt.stabilization.Recovery.Visit;
import dev.redoubt.stabilization.internal.code.CompiledProgram;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;

/**
 * Looks for executions without faults that break closure or convergence, the two conditions of self-stabilization in
 * section 2.1 of Müllner, Dhama and Theel (2009). Precondition: the components are those with the legal states frozen.
 */
public final class Counterexamples {
    private static final int MOST_SHOWN = 100;

    private final ProgramChain chain;
    private final CompiledProgram machine;
    private final StrongComponents components;
    private final SuccessorGenerator row;

    /** The components are those with the legal states frozen. */
    public Counterexamples(ProgramChain chain, StrongComponents components) {
        this.chain = chain;
        this.components = components;
        machine = chain.machine();
        row = chain.newRows();
    }

    /** A step out of the legal states. It works out all their rows, and so finds any value out of range there. */
    public Optional<Trace> escape() {
        BitSet legal = chain.legal();
        IntList walk = new IntList();
        for (int state = legal.nextSetBit(0); state >= 0; state = legal.nextSetBit(state + 1)) {
            chain.loops().progress().checkCancelled();
            SparseVector moves = row.moves(state);
            for (int i = 0; i < moves.size() && walk.size() == 0; i++) {
                if (!legal.get(moves.index(i))) {
                    walk.add(state);
                    walk.add(moves.index(i));
                }
            }
        }
        return walk.size() == 0 ? Optional.empty() : Optional.of(trace(walk));
    }

    /** A deadlock or a cycle in the smallest set of illegal states that is never left. */
    public Optional<Trace> trap() {
        int best = -1;
        int smallest = Integer.MAX_VALUE;
        for (int start = components.nextClosed(0); start >= 0; start = components.nextClosed(start + 1)) {
            if (!chain.legal().get(components.state(start)) && components.end(start) - start < smallest) {
                best = start;
                smallest = components.end(start) - start;
            }
        }
        return best < 0 ? Optional.empty() : Optional.of(new Tour(best).closed());
    }

    /**
     * A cycle of illegal states that a weakly fair scheduler can follow for ever. There must be no trap.
     * A component has one if each command is disabled in one of its states or can run without leaving it.
     */
    public Optional<Trace> fairCycle() {
        // A state that can be left is a fair cycle by itself only if a command may leave it as it is by chance.
        boolean singles = machine.isRandom();
        for (int start = 0; start < chain.states(); start = components.end(start)) {
            if (components.isClosed(start) || (!singles && components.end(start) == start + 1)) {
                continue;
            }
            Tour tour = new Tour(start);
            if (tour.isFair()) {
                return Optional.of(tour.fair());
            }
        }
        return Optional.empty();
    }

    private Trace trace(IntList walk) {
        List<Visit> visits = new ArrayList<>();
        for (int i = 0; i < Math.min(walk.size(), MOST_SHOWN); i++) {
            int state = walk.get(i);
            String commands = i + 1 < walk.size() ? commands(state, walk.get(i + 1)) : "";
            visits.add(new Visit(chain.show(state), chain.legal().get(state), commands));
        }
        return new Trace(visits, walk.size() - 1);
    }

    private String commands(int from, int to) {
        Set<String> names = new LinkedHashSet<>();
        for (int process = 0; process < machine.processes(); process++) {
            int shift = shift(from, to, process);
            for (int command = 0; shift != 0 && command < machine.actor(process).commands(); command++) {
                chain.loops().progress().checkCancelled();
                if (Arrays.stream(row.shifts(from, process, command)).anyMatch(each -> each == shift)) {
                    names.add(machine.actor(process).name(command));
                }
            }
        }
        return String.join(", ", names);
    }

    /** The share of one process in the difference of two states. */
    private int shift(int from, int to, int process) {
        StateSpace space = chain.space();
        return (space.local(to, process) - space.local(from, process)) * space.processStride(process);
    }

    /** A walk within one component, from its least state. */
    private final class Tour {
        private final int start;
        private final int end;
        private final IntList walk = new IntList();

        Tour(int start) {
            this.start = start;
            end = components.end(start);
            walk.add(components.state(start));
        }

        boolean isFair() {
            for (int process = 0; process < machine.processes(); process++) {
                for (int command = 0; command < machine.actor(process).commands(); command++) {
                    int place = start;
                    while (place < end && turn(components.state(place), process, command) < 0) {
                        place++;
                    }
                    if (place == end) {
                        return false;
                    }
                }
            }
            return true;
        }

        Trace fair() {
            for (int process = 0; process < machine.processes(); process++) {
                for (int command = 0; command < machine.actor(process).commands(); command++) {
                    giveTurn(process, command);
                }
            }
            return closed();
        }

        Trace closed() {
            int first = walk.get(0);
            if (walk.size() == 1 && end - start > 1) {
                goTo(state -> state != first);
            }
            goTo(state -> state == first);
            return trace(walk);
        }

        private void giveTurn(int process, int command) {
            for (int i = 0; i + 1 < walk.size(); i++) {
                int next = turn(walk.get(i), process, command);
                if (next == walk.get(i) || next == walk.get(i + 1)) {
                    return;
                }
            }
            goTo(state -> turn(state, process, command) >= 0);
            int next = turn(walk.last(), process, command);
            if (next != walk.last()) {
                walk.add(next);
            }
        }

        /** The member to which a command leads; the state itself if it is disabled; -1 if it must leave. */
        private int turn(int state, int process, int command) {
            chain.loops().progress().checkCancelled();
            int[] shifts = row.shifts(state, process, command);
            int next = shifts.length == 0 ? state : -1;
            for (int i = 0; i < shifts.length && next < 0; i++) {
                next = inside(state, process, shifts[i]);
            }
            return next;
        }

        /** A member that a step leads to in which a process adds a given amount, or -1. */
        private int inside(int state, int process, int shift) {
            if (!machine.synchronous()) {
                return components.indexOf(state + shift, start, end) < 0 ? -1 : state + shift;
            }
            SparseVector moves = row.moves(state);
            for (int i = 0; i < moves.size(); i++) {
                int next = moves.index(i);
                if (shift(state, next, process) == shift && components.indexOf(next, start, end) >= 0) {
                    return next;
                }
            }
            return shift == 0 && row.stay() > 0 ? state : -1;
        }

        /** Extends the walk by a shortest path to a member that is wanted. */
        private void goTo(IntPredicate wanted) {
            BitSet seen = new BitSet();
            IntList queue = new IntList();
            IntList cameFrom = new IntList();
            queue.add(walk.last());
            cameFrom.add(-1);
            int head = 0;
            for (; !wanted.test(queue.get(head)); head++) {
                chain.loops().progress().checkCancelled();
                SparseVector moves = row.moves(queue.get(head));
                for (int i = 0; i < moves.size(); i++) {
                    int member = components.indexOf(moves.index(i), start, end);
                    if (member >= 0 && !seen.get(member)) {
                        seen.set(member);
                        queue.add(moves.index(i));
                        cameFrom.add(head);
                    }
                }
            }
            IntList back = new IntList();
            for (int at = head; at > 0; at = cameFrom.get(at)) {
                back.add(queue.get(at));
            }
            while (back.size() > 0) {
                walk.add(back.pop());
            }
        }
    }
}
