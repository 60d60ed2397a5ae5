package dev.redoubt.dsl;

import static org.assertj.core.api.Assertions.assertThat;

import dev.redoubt.core.program.Command;
import dev.redoubt.core.program.Participant;
import dev.redoubt.core.program.Program;
import dev.redoubt.core.program.Term;
import dev.redoubt.core.program.Variable;
import dev.redoubt.model.program.ProgramInstance;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A program that is written out behaves, in every state, like the same algorithm written in Java. */
class ProgramMeaningTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ring(4)     | [[1, 3], [0, 2], [1, 3], [0, 2]]
            ring(2)     | [[1], [0]]
            ring(1)     | [[]]
            line(3)     | [[1], [0, 2], [1]]
            star(3)     | [[1, 2], [0], [0]]
            complete(3) | [[1, 2], [0, 2], [0, 1]]
            grid(2, 3)  | [[1, 3], [0, 2, 4], [1, 5], [0, 4], [1, 3, 5], [2, 4]]
            grid(3, 1)  | [[1], [0, 2], [1]]
            board       | [[1, 2], [0, 2], [0, 1, 3], [2]]
            """)
    void topologiesHaveTheirNeighbours(String topology, String neighbours) {
        ProgramInstance instance = instance("""
                platform board { processor a[3] processor b  bus can connects a  link l connects a[2], b }
                program p on %s { var x is boolean  legal true }
                """.formatted(topology));
        assertThat(IntStream.range(0, instance.program().processes().size())
                        .mapToObj(instance.neighbours())
                        .toList())
                .hasToString(neighbours);
    }

    @Test
    void dijkstrasRingHasOnePrivilegeInItsLegalStates() {
        Program ring = instance("""
                param k = 4
                program p on ring(3) {
                    var x from 0 to k - 1
                    process first at 0 {
                        let privileged = x == left.x
                        when privileged do x := mod(x + 1, k)
                    }
                    process other {
                        let privileged = x != left.x
                        weight 2 * id
                        when privileged do x := left.x
                    }
                    legal count(p in processes: p.privileged) == 1
                }
                """).program();
        assertThat(ring.variables()).map(Variable::name).containsExactly("first[0].x", "other[1].x", "other[2].x");
        assertThat(ring.processes()).map(Participant::weight).containsExactly(1.0, 2.0, 4.0);
        for (int[] x : states(ring)) {
            int privileges = 0;
            for (int i = 0; i < 3; i++) {
                int[] next = x.clone();
                next[i] = i == 0 ? (x[0] + 1) % 4 : x[i - 1];
                boolean privileged = i == 0 ? x[0] == x[2] : x[i] != x[i - 1];
                privileges += privileged ? 1 : 0;
                assertThat(moves(ring, i, x)).isEqualTo(privileged ? List.of(Arrays.toString(next)) : List.of());
            }
            assertThat(value(ring.legal(), x)).isEqualTo(privileges == 1 ? 1 : 0);
        }
    }

    @Test
    void pointersAndRegistersAreFollowed() {
        Program program = instance("""
                program p on complete(3) {
                    var parent in neighbours
                    register r from 0 to 1
                    do r[parent] := 1 - parent.r[self], parent := argmax(q in neighbours: q.r[self])
                    legal all(p in processes: p.parent.parent != p or p.id == 2)
                }
                """).program();
        int[][] around = {{1, 2}, {0, 2}, {0, 1}};
        for (int[] s : states(program)) {
            for (int i = 0; i < 3; i++) {
                int parent = around[i][s[3 * i]];
                int[] next = s.clone();
                next[3 * i + 1 + s[3 * i]] = 1 - register(s, parent, i);
                next[3 * i] = register(s, around[i][1], i) > register(s, around[i][0], i) ? 1 : 0;
                assertThat(moves(program, i, s)).containsExactly(Arrays.toString(next));
            }
            boolean legal = IntStream.of(0, 1).allMatch(i -> {
                int parent = around[i][s[3 * i]];
                return around[parent][s[3 * parent]] != i;
            });
            assertThat(value(program.legal(), s)).isEqualTo(legal ? 1 : 0);
        }
    }

    @Test
    void labelsAreComparedByNameWhateverTheirOrder() {
        Program program = instance("""
                program p on line(2) {
                    process a at 0 { var m in { idle, busy, down }  when m != down do m := right.m }
                    process b {
                        var m in { busy, idle }
                        for any c in range(0, 2) when c != 1 do m := if(c > 0, idle, busy)
                    }
                    legal processes[0].m == processes[1].m
                }
                """).program();
        for (int[] s : states(program)) {
            assertThat(value(program.legal(), s)).isEqualTo(s[0] == 1 - s[1] ? 1 : 0);
            assertThat(moves(program, 0, s))
                    .isEqualTo(s[0] == 2 ? List.of() : List.of("[" + (1 - s[1]) + ", " + s[1] + "]"));
            assertThat(moves(program, 1, s)).containsExactly("[" + s[0] + ", 0]", "[" + s[0] + ", 1]");
        }
    }

    @Test
    void chancesDistancesAndTheEndsOfALine() {
        Program program = instance("""
                param bias = 25 %
                program p on line(3) {
                    var d from 0 to 2
                    register seen is boolean
                    when id > 0 and left.d == 0 choose {
                        chance bias do seen[q] := q.d > d for each q in neighbours
                        chance 0 do d := 0
                        chance 1 - bias
                    }
                    legal all(p in processes: p.d == distance(p, processes[2]))
                }
                """).program();
        assertThat(program.processes().get(0).commands()).isEmpty();
        assertThat(program.processes().get(1).commands().get(0).branches())
                .map(Command.Branch::probability)
                .containsExactly(0.25, 0.75);
        assertThat(moves(program, 1, new int[] {0, 0, 1, 1, 0, 2, 0}))
                .containsExactly("[0, 0, 1, 0, 1, 2, 0]", "[0, 0, 1, 1, 0, 2, 0]");
        assertThat(states(program))
                .filteredOn(s -> value(program.legal(), s) == 1)
                .hasSize(16)
                .allMatch(s -> s[0] == 2 && s[2] == 1 && s[5] == 0);
    }

    /** Folding by bounds must never change a value. */
    @Test
    void randomExpressionsKeepTheirValues() {
        Random random = new Random(6);
        List<Formula> formulas =
                IntStream.range(0, 300).mapToObj(i -> number(random, 4)).toList();
        StringBuilder text = new StringBuilder("program p on ring(1) { var x from -3 to 3 var z from 1 to 4\n");
        text.append("var out from -400000 to 400000 legal true\n");
        formulas.forEach(
                formula -> text.append("do out := ").append(formula.text()).append('\n'));
        List<Command> commands =
                instance(text + "}").program().processes().get(0).commands();
        for (int i = 0; i < formulas.size(); i++) {
            Term term = commands.get(i).branches().get(0).assignments().get(0).value();
            for (int state = 0; state < 28; state++) {
                int[] s = {state % 7 - 3, state / 7 + 1};
                assertThat(value(term, s))
                        .as(formulas.get(i).text())
                        .isEqualTo(formulas.get(i).value().applyAsInt(s));
            }
        }
    }

    private record Formula(String text, ToIntFunction<int[]> value) {
        int at(int[] state) {
            return value.applyAsInt(state);
        }
    }

    private static Formula number(Random random, int depth) {
        int constant = random.nextInt(9) - 4;
        if (depth == 0 || random.nextInt(6) == 0) {
            int leaf = random.nextInt(3);
            return leaf == 2
                    ? new Formula("(" + constant + ")", s -> constant)
                    : new Formula(leaf == 0 ? "x" : "z", s -> s[leaf]);
        }
        Formula a = number(random, depth - 1);
        Formula b = number(random, depth - 1);
        String both = a.text() + ", " + b.text() + ")";
        double limit = constant / 2.0;
        return switch (random.nextInt(11)) {
            case 0 -> new Formula("(" + a.text() + " + " + b.text() + ")", s -> a.at(s) + b.at(s));
            case 1 -> new Formula("(" + a.text() + " - " + b.text() + ")", s -> a.at(s) - b.at(s));
            case 2 -> new Formula("(" + a.text() + " * x)", s -> a.at(s) * s[0]);
            case 3 -> new Formula("min(" + both, s -> Math.min(a.at(s), b.at(s)));
            case 4 -> new Formula("max(" + both, s -> Math.max(a.at(s), b.at(s)));
            case 5 ->
                new Formula(
                        "div(" + a.text() + ", abs(" + b.text() + ") + 1)",
                        s -> Math.floorDiv(a.at(s), Math.abs(b.at(s)) + 1));
            case 6 ->
                new Formula(
                        "mod(" + a.text() + ", min(-1, " + b.text() + "))",
                        s -> Math.floorMod(a.at(s), Math.min(-1, b.at(s))));
            case 7 ->
                new Formula(
                        "if(" + a.text() + " < " + limit + ", x, " + b.text() + ")",
                        s -> a.at(s) < limit ? s[0] : b.at(s));
            case 8 ->
                new Formula(
                        "if(" + limit + " < " + a.text() + " or not " + b.text() + " > " + limit + ", z, 0)",
                        s -> limit < a.at(s) || b.at(s) <= limit ? s[1] : 0);
            case 9 ->
                new Formula(
                        "if(" + a.text() + " != " + limit + " and " + b.text() + " >= " + limit + ", 1, x)",
                        s -> a.at(s) != limit && b.at(s) >= limit ? 1 : s[0]);
            default ->
                new Formula(
                        "count(i in range(-1, 2): i * " + a.text() + " == " + b.text() + ")",
                        s -> (int) IntStream.rangeClosed(-1, 2)
                                .filter(i -> i * a.at(s) == b.at(s))
                                .count());
        };
    }

    private static int register(int[] state, int owner, int neighbour) {
        return state[3 * owner + 1 + (neighbour < owner ? neighbour : neighbour - 1)];
    }

    private static ProgramInstance instance(String declarations) {
        return Texts.valid("model m\n" + declarations).programs().get(0);
    }

    private static List<int[]> states(Program program) {
        List<int[]> states = List.of(new int[program.variables().size()]);
        for (int i = 0; i < program.variables().size(); i++) {
            Variable variable = program.variables().get(i);
            List<int[]> more = new ArrayList<>();
            for (int[] state : states) {
                for (int value = variable.least(); value <= variable.greatest(); value++) {
                    state[i] = value;
                    more.add(state.clone());
                }
            }
            states = more;
        }
        return states;
    }

    private static List<String> moves(Program program, int process, int[] state) {
        List<String> moves = new ArrayList<>();
        for (Command command : program.processes().get(process).commands()) {
            if (value(command.guard(), state) == 1) {
                for (Command.Branch branch : command.branches()) {
                    int[] next = state.clone();
                    branch.assignments().forEach(each -> next[each.variable()] = value(each.value(), state));
                    moves.add(Arrays.toString(next));
                }
            }
        }
        return moves;
    }

    private static int value(Term term, int[] state) {
        if (!(term instanceof Term.Apply apply)) {
            return term instanceof Term.Read read ? state[read.variable()] : ((Term.Constant) term).value();
        }
        int[] v = apply.operands().stream().mapToInt(each -> value(each, state)).toArray();
        return switch (apply.operator()) {
            case ADD -> Arrays.stream(v).sum();
            case SUBTRACT -> v[0] - v[1];
            case MULTIPLY -> v[0] * v[1];
            case DIVIDE -> Math.floorDiv(v[0], v[1]);
            case MODULO -> Math.floorMod(v[0], v[1]);
            case MIN, AND -> Arrays.stream(v).min().orElseThrow();
            case MAX, OR -> Arrays.stream(v).max().orElseThrow();
            case LESS -> v[0] < v[1] ? 1 : 0;
            case AT_MOST -> v[0] <= v[1] ? 1 : 0;
            case EQUAL -> v[0] == v[1] ? 1 : 0;
            case UNEQUAL -> v[0] != v[1] ? 1 : 0;
            case NOT -> 1 - v[0];
            case IF -> v[0] == 1 ? v[1] : v[2];
        };
    }
}
