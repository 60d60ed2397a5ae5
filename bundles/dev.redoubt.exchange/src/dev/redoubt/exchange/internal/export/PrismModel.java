package dev.redoubt.exchange.internal.export;

import dev.redoubt.analysis.stabilization.WindowSetup;
import dev.redoubt.core.format.Numbers;
import dev.redoubt.core.program.Command;
import dev.redoubt.core.program.Participant;
import dev.redoubt.core.program.Program;
import dev.redoubt.core.program.Variable;
import dev.redoubt.model.FaultScope;
import dev.redoubt.model.ProcessScheduler;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * A window analysis as a discrete-time Markov chain in the language of PRISM.
 *
 * <p>PRISM chooses evenly among what is enabled, which would ignore weights and processes that cannot move. So all
 * modules take every step together, and a scheduler holds the turn that it drew one step ahead. Only the enabled
 * commands of one process are left to PRISM's choice, which is then the right one.
 */
public final class PrismModel {
    /** PRISM has no random assignment, so each outcome of a fault is written out. */
    private static final int MOST_OUTCOMES = 100_000;

    private final String analysis;
    private final WindowSetup setup;
    private final Program program;
    private final List<String> variables = new ArrayList<>();
    private final List<String> modules = new ArrayList<>();
    private final PrismTerms terms;
    private final boolean synchronous;

    /** By process, the variables that have more than one value. */
    private final List<List<Integer>> owned = new ArrayList<>();

    /** What each turn of a fault is sure to change: one variable, or some of those of one process. */
    private final List<List<Integer>> targets = new ArrayList<>();

    private final StringBuilder out = new StringBuilder();

    /**
     * Translates the analysis of a name.
     *
     * @throws InexpressibleException if its processes have too many values
     */
    public PrismModel(String analysis, WindowSetup setup) {
        this.analysis = analysis;
        this.setup = setup;
        program = setup.program().program();
        synchronous = setup.scheduler() == ProcessScheduler.SYNCHRONOUS;
        Identifiers names = new Identifiers();
        for (int process = 0; process < program.processes().size(); process++) {
            modules.add(names.of("process " + process));
            owned.add(new ArrayList<>());
        }
        for (Variable variable : program.variables()) {
            if (variable.least() < variable.greatest()) {
                owned.get(variable.owner()).add(variables.size());
            }
            // No keyword of PRISM and no name of this class's own has an underscore.
            String name = names.of(variable.name());
            variables.add(name.contains("_") ? name : name + "_");
        }
        terms = new PrismTerms(variables);
        if (owned.stream().mapToDouble(this::size).sum() > MOST_OUTCOMES) {
            throw new InexpressibleException(
                    "PRISM needs each state of each process written out, and there are more than " + MOST_OUTCOMES);
        }
        for (List<Integer> own : setup.faultProbability() > 0 ? owned : List.<List<Integer>>of()) {
            if (setup.faultScope() == FaultScope.VARIABLE) {
                own.forEach(variable -> targets.add(List.of(variable)));
            } else if (!own.isEmpty()) {
                targets.add(own);
            }
        }
        write();
    }

    /** The model, with the properties at its end as comments. */
    public String model() {
        return out + "\n// The properties. To cut them out: sed -n 's|^//: ||p' FILE.pm > FILE.props\n"
                + properties().lines().map(line -> "//: " + line + "\n").collect(Collectors.joining());
    }

    /** A property for each metric that PRISM can compute, under the metric's key. */
    public String properties() {
        List<String> lines = new ArrayList<>();
        if (setup.step().isEmpty()) {
            lines.add(fromStarts("availability", "S=? [ !\"unserved\" ]"));
            lines.add(fromStarts("unavailability", "S=? [ \"unserved\" ]"));
        } else {
            lines.add(fromStarts("availability", "P=? [ F[(request+1),(request+1+window)] \"legal\" ]"));
            lines.add(fromStarts("unavailability", "P=? [ F[(request+1+window),(request+1+window)] \"unserved\" ]"));
            lines.add(fromStarts("reliability", "P=? [ G<=(request+1) \"legal\" ]"));
            lines.add(fromStarts("unreliability", "P=? [ F<=(request+1) !\"legal\" ]"));
        }
        lines.add("\"meanStepsToLegal\": filter(avg, R{\"steps\"}=? [ F \"legal\" ], \"calm\");");
        lines.add("\"worstStepsToLegal\": filter(max, R{\"steps\"}=? [ F \"legal\" ], \"calm\");");
        lines.add("\"states\": filter(count, \"calm\");");
        lines.add("\"closure\": filter(forall, \"legal\" => P<=0 [ F !\"legal\" ], \"calm\");");
        lines.add("\"convergence\": filter(forall, P>=1 [ F \"legal\" ], \"calm\");");
        return String.join("\n", lines) + "\n";
    }

    private String fromStarts(String key, String query) {
        List<WindowSetup.Start> starts = setup.starts();
        double total =
                starts.stream().mapToDouble(WindowSetup.Start::probability).sum();
        IntFunction<String> share =
                i -> starts.size() == 1 ? "" : Numbers.exact(starts.get(i).probability() / total) + " * ";
        return IntStream.range(0, starts.size())
                .mapToObj(i -> share.apply(i) + "filter(avg, " + query + ", \"start" + i + "\")")
                .collect(Collectors.joining(" + ", "\"" + key + "\": ", ";"));
    }

    private void write() {
        line("// The window analysis '" + ascii(analysis) + "' of the program '"
                + ascii(setup.program().name()) + "'.");
        line("// Two steps come before the program's own: one draws any state, and one the first turn.");
        line("// If PRISM's iteration for the long run does not converge, run it with -power.");
        line("dtmc\n");
        if (!targets.isEmpty()) {
            line("const double fault = " + Numbers.exact(setup.faultProbability()) + ";");
        }
        line("const int window = " + setup.retries() + ";");
        setup.step().ifPresent(step -> line("const int request = " + step + ";"));
        line("const int OPENING = -2;\nconst int START = -1;");
        for (int i = 0; i < variables.size(); i++) {
            Variable variable = program.variables().get(i);
            if (variable.least() == variable.greatest()) {
                line("const int " + variables.get(i) + " = " + PrismTerms.constant(variable.least()) + ";");
            }
        }
        line("\nformula legal = " + terms.condition(program.legal()) + ";");
        scheduler();
        for (int process = 0; process < modules.size(); process++) {
            if (!owned.get(process).isEmpty()) {
                process(process);
            }
        }
        String exposed = targets.isEmpty() ? "" : " & !calm";
        line("\n// How many steps in a row, just before this one, the state was illegal.\nmodule observer");
        line("    age : [0..max(window, 1)];");
        line("    [step] true -> (age'=(turn<0 | legal" + (targets.isEmpty() ? "" : " | calm")
                + " ? 0 : min(age+1, window)));");
        line("endmodule\n");
        line("label \"legal\" = legal;\nlabel \"unserved\" = !legal & age>=window;");
        line("label \"calm\" = turn=START" + (targets.isEmpty() ? ";" : " & calm;"));
        for (int i = 0; i < setup.starts().size(); i++) {
            line("label \"start" + i + "\" = turn=START" + exposed + " & "
                    + terms.condition(setup.starts().get(i).condition()) + ";");
        }
        line("\nrewards \"steps\"\n    turn>=0 : 1;\nendrewards");
    }

    private void scheduler() {
        List<String> draws = new ArrayList<>();
        String healthy = targets.isEmpty() ? "" : "(1-chance)*";
        double total =
                program.processes().stream().mapToDouble(Participant::weight).sum();
        for (int turn = 0; turn < moves(); turn++) {
            String share = synchronous
                    ? "1"
                    : Numbers.exact(program.processes().get(turn).weight() / total);
            draws.add(healthy + share + " : (turn'=" + turn + ")");
        }
        double[] shares = faultShares();
        for (int i = 0; i < shares.length; i++) {
            draws.add("chance*" + Numbers.exact(shares[i]) + " : (turn'=" + (moves() + i) + ")");
        }
        line(targets.isEmpty() ? "" : "formula chance = calm ? 0 : fault;\n");
        line(synchronous ? "// In turn 0 all processes move." : "// In turn i, process i moves.");
        if (!targets.isEmpty()) {
            line("// The turns from " + moves() + " on are faults"
                    + (strikesState() ? ", by the first process that changes." : "."));
        }
        line("module scheduler\n    turn : [OPENING.." + (draws.size() - 1) + "] init OPENING;");
        if (targets.isEmpty()) {
            command("turn=OPENING", List.of("(turn'=START)"));
        } else {
            line("    calm : bool; // a run without faults, for the properties of recovery");
            command("turn=OPENING", List.of("0.5 : (turn'=START)", "0.5 : (turn'=START) & (calm'=true)"));
        }
        command("turn>=START", draws);
        line("endmodule");
    }

    /**
     * A fault in the whole state is uniform over the other states if it leaves the processes before some one alone,
     * changes that one, and gives those after it any values, with each such one as likely as its states are many.
     */
    private double[] faultShares() {
        double[] shares = new double[targets.size()];
        double unchanged = 1;
        for (int i = 0; i < shares.length; i++) {
            double size = size(targets.get(i));
            shares[i] = strikesState() ? unchanged * (size - 1) / size : 1;
            unchanged /= size;
        }
        double total = strikesState() ? 1 - unchanged : shares.length;
        return IntStream.range(0, shares.length)
                .mapToDouble(i -> shares[i] / total)
                .toArray();
    }

    private void process(int index) {
        Participant process = program.processes().get(index);
        List<Integer> own = owned.get(index);
        line("\nmodule " + modules.get(index) + " // " + ascii(process.name()));
        for (int each : own) {
            Variable variable = program.variables().get(each);
            String labels = variable.labels().isEmpty() ? "" : ": " + String.join(", ", variable.labels());
            line("    " + variables.get(each) + " : [" + PrismTerms.constant(variable.least()) + ".."
                    + PrismTerms.constant(variable.greatest()) + "]; // " + ascii(variable.name() + labels));
        }
        String mine = "turn=" + (synchronous ? 0 : index);
        List<String> guards = new ArrayList<>();
        for (Command command : process.commands()) {
            guards.add(terms.condition(command.guard()));
            line("    // " + ascii(command.name()));
            command(
                    mine + " & " + guards.get(guards.size() - 1),
                    command.branches().stream()
                            .map(branch ->
                                    (command.branches().size() == 1 ? "" : Numbers.exact(branch.probability()) + " : ")
                                            + update(branch, own))
                            .toList());
        }
        List<String> busy = new ArrayList<>();
        if (!guards.isEmpty()) {
            busy.add(mine + " & (" + String.join(" | ", guards) + ")");
        }
        String scattered = "turn=OPENING";
        for (int i = 0; i < targets.size(); i++) {
            if (own.contains(targets.get(i).get(0))) {
                busy.add("turn=" + (moves() + i));
                line("    // any other values");
                command("turn=" + (moves() + i), outcomes(targets.get(i), true));
                scattered += strikesState() && i > 0 ? " | turn>=" + moves() + " & turn<" + (moves() + i) : "";
            }
        }
        busy.add(scattered);
        line("    // any values");
        command(scattered, outcomes(own, false));
        line("    // otherwise");
        command("!(" + String.join(" | ", busy) + ")", List.of("true"));
        line("endmodule");
    }

    private String update(Command.Branch branch, List<Integer> own) {
        String update = branch.assignments().stream()
                .filter(each -> own.contains(each.variable()))
                .map(each -> "(" + variables.get(each.variable()) + "'=" + terms.integer(each.value()) + ")")
                .collect(Collectors.joining(" & "));
        return update.isEmpty() ? "true" : update;
    }

    /** Each combination of some variables' values with one probability; or each but the present one, by shifting it. */
    private List<String> outcomes(List<Integer> some, boolean others) {
        int first = others ? 1 : 0;
        int count = (int) size(some);
        List<String> outcomes = new ArrayList<>();
        for (int combination = first; combination < count; combination++) {
            List<String> updates = new ArrayList<>();
            int digits = combination;
            for (int each : some) {
                int least = program.variables().get(each).least();
                int size = (int) size(List.of(each));
                String name = variables.get(each);
                String shifted = least == 0
                        ? "mod(" + name + "+" + digits % size + ", " + size + ")"
                        : least + "+mod(" + name + "-" + PrismTerms.constant(least) + "+" + digits % size + ", " + size
                                + ")";
                updates.add("(" + name + "'=" + (others ? shifted : PrismTerms.constant(least + digits % size)) + ")");
                digits /= size;
            }
            outcomes.add("1/" + (count - first) + " : " + String.join(" & ", updates));
        }
        return outcomes;
    }

    private void command(String guard, List<String> branches) {
        String start = "    [step] " + guard + " ->";
        String whole = start + " " + String.join(" + ", branches) + ";";
        line(whole.length() <= 120 ? whole : start + "\n        " + String.join("\n        + ", branches) + ";");
    }

    private int moves() {
        return synchronous ? 1 : program.processes().size();
    }

    private boolean strikesState() {
        return setup.faultScope() == FaultScope.STATE;
    }

    private double size(List<Integer> some) {
        return some.stream()
                .map(program.variables()::get)
                .mapToDouble(variable -> 1.0 + variable.greatest() - variable.least())
                .reduce(1, (a, b) -> a * b);
    }

    private void line(String text) {
        out.append(text).append('\n');
    }

    /** Text for a comment. PRISM reads files in the platform's encoding. */
    private static String ascii(String text) {
        return text.chars()
                .mapToObj(c -> c >= ' ' && c <= '~' ? Character.toString(c) : String.format(Locale.ROOT, "\\u%04X", c))
                .collect(Collectors.joining());
    }
}
