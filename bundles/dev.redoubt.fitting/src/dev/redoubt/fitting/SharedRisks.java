package dev.redoubt.fitting;

import dev.redoubt.core.Progress;
import dev.redoubt.core.format.NameToken;
import dev.redoubt.core.format.Numbers;
import dev.redoubt.core.format.Printable;
import dev.redoubt.core.result.Metric;
import dev.redoubt.core.result.Result;
import dev.redoubt.core.result.Table;
import dev.redoubt.core.result.Table.Column;
import dev.redoubt.core.table.FileUnit;
import dev.redoubt.core.table.ReadOptions;
import dev.redoubt.core.table.TableFile;
import dev.redoubt.core.units.Quantity;
import dev.redoubt.core.units.Unit;
import dev.redoubt.fitting.log.FailureLog;
import dev.redoubt.fitting.risk.GroupSearch;
import dev.redoubt.fitting.risk.RiskGroup;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The shared risk groups in a failure log. The groups' incidents are taken as competing Poisson processes, and the
 * model describes the next one: it comes after an exponential time at their total rate, and is each group's with that
 * group's share of the incidents.
 */
public final class SharedRisks {
    private static final MathContext DOWN = new MathContext(4, RoundingMode.DOWN);
    private static final int COMMENT_WIDTH = 116;
    private static final List<String> EXPLANATION = List.of(
            "A group is a set of nodes linked by pairs that share more incidents than chance explains,"
                    + " or the nodes of one incident that is too large for chance. Independent nodes yield any"
                    + " group with a probability of at most "
                    + Numbers.exact(GroupSearch.LEVEL) + ", if their rates change slowly.",
            "The risks describe the next incident of any group. Failures that belong to no group are"
                    + " left out, and an event that brought down fewer than two nodes cannot be seen.");

    private final FailureLog log;
    private final double window;
    private final double tick;
    private final GroupSearch search;
    private final List<RiskGroup> groups;
    private final int incidents;

    private SharedRisks(FailureLog log, double window, double tick, Progress progress) {
        this.tick = tick;
        this.log = log;
        this.window = window;
        this.search = new GroupSearch(log, window, tick);
        this.groups = search.groups(progress);
        this.incidents = groups.stream().mapToInt(RiskGroup::incidents).sum();
    }

    /**
     * Searches a log.
     *
     * @param unit of the log's times, if they are plain numbers
     * @param window within which failures count as joint; a bare number is in the log's unit
     * @param tick of the log's clock, if the user knows better than its times show
     * @throws BadInputException if the file is wrong or ambiguous, or spans no time
     */
    public static SharedRisks find(
            TableFile file,
            ReadOptions reading,
            Optional<Unit> unit,
            Optional<Quantity> window,
            Optional<Quantity> tick,
            Progress progress) {
        FailureLog log = FailureLog.read(file, reading, unit);
        if (log.span() == 0) {
            throw file.fault("all rows have the same time, so nothing shows how often nodes fail");
        }
        FileUnit times = new FileUnit(file, log.unit());
        double within =
                window.map(given -> times.amount(given, "--window")).orElseGet(() -> GroupSearch.usualWindow(log));
        double step = tick.map(given -> times.amount(given, "--tick")).orElse(log.tick());
        // With neither a window nor a tick, chance would explain nothing.
        return new SharedRisks(log, within, Math.max(step, Math.ulp(log.span())), progress);
    }

    /** The text of a model with the groups as risks of a platform. */
    public String model(String name) {
        StringBuilder text = new StringBuilder();
        Stream.concat(notes().stream(), EXPLANATION.stream().limit(groups.isEmpty() ? 1 : EXPLANATION.size()))
                .forEach(paragraph -> comment(text, paragraph));
        text.append("model ").append(NameToken.of(name)).append('\n');
        if (groups.isEmpty()) {
            return text.toString();
        }
        text.append("\nplatform cluster {\n");
        groups.stream()
                .flatMap(group -> group.hits().keySet().stream())
                .distinct()
                .sorted()
                .forEach(node ->
                        text.append("    processor ").append(NameToken.of(node)).append('\n'));
        for (int i = 0; i < groups.size(); i++) {
            RiskGroup group = groups.get(i);
            text.append("\n    // " + (group.recurring() ? "The same pairs recur" : "Too many nodes at once") + " (p = "
                    + Numbers.rounded(group.chance(), 2) + "). Incidents counted here: " + group.incidents() + ".\n");
            // Rounded down, so that the probabilities cannot add up to more than 1.
            BigDecimal probability = BigDecimal.valueOf(group.incidents()).divide(BigDecimal.valueOf(incidents), DOWN);
            text.append("    risk " + name(i) + " probability " + Numbers.exact(probability.doubleValue())
                    + " after exponential(mean: " + time(log.span() / incidents) + ") {\n");
            text.append(group.hits().entrySet().stream()
                    .map(hit -> "        " + NameToken.of(hit.getKey()) + ": "
                            + Numbers.rounded((double) hit.getValue() / group.incidents(), 4))
                    .collect(Collectors.joining(",\n", "", "\n    }\n")));
        }
        return text.append("}\n").toString();
    }

    /** The same as a result named {@code risks}. Times stay in the log's unit. */
    public Result result() {
        List<Map<String, Object>> rows = new ArrayList<>();
        List<Map<String, Object>> members = new ArrayList<>();
        for (int i = 0; i < groups.size(); i++) {
            RiskGroup group = groups.get(i);
            String name = name(i);
            rows.add(Map.of(
                    "risk",
                    name,
                    "evidence",
                    group.recurring() ? "pairs" : "size",
                    "incidents",
                    group.incidents(),
                    "probability",
                    (double) group.incidents() / incidents,
                    "chance",
                    group.chance()));
            group.hits()
                    .forEach((node, hits) -> members.add(Map.of(
                            "risk",
                            name,
                            "node",
                            node,
                            "failures",
                            hits,
                            "probability",
                            (double) hits / group.incidents())));
        }
        List<Metric> metrics = new ArrayList<>(List.of(
                Metric.exact("failures", "Failures", log.failures().size(), Unit.NONE),
                Metric.exact("nodes", "Nodes that failed", log.nodes().size(), Unit.NONE),
                Metric.exact("window", "Window", window, Unit.NONE),
                Metric.exact("jointIncidents", "Incidents with several nodes", search.jointIncidents(), Unit.NONE),
                Metric.exact("groups", "Risk groups", groups.size(), Unit.NONE)));
        if (incidents > 0) {
            metrics.add(Metric.exact(
                    "meanTime", "Mean time between the groups' incidents", log.span() / incidents, Unit.NONE));
        }
        Column risk = new Column("risk", "Risk");
        Column probability = new Column("probability", "Probability");
        List<Table> tables = List.of(
                new Table(
                        "groups",
                        "Risk groups",
                        true,
                        List.of(
                                risk,
                                new Column("evidence", "Evidence"),
                                new Column("incidents", "Incidents"),
                                probability,
                                new Column("chance", "By chance")),
                        rows),
                new Table(
                        "members",
                        "Members",
                        false,
                        List.of(risk, new Column("node", "Node"), new Column("failures", "Failures"), probability),
                        members));
        return new Result(
                "risks",
                "fit",
                "coincidence tests",
                Result.Status.FINISHED,
                Map.of(),
                metrics,
                tables,
                List.of(),
                notes(),
                EXPLANATION);
    }

    private List<String> notes() {
        List<String> notes = new ArrayList<>(log.account());
        notes.add("The log has " + count(log.failures().size(), "failure") + " of "
                + count(log.nodes().size(), "node")
                + " in a time of " + time(log.span()) + ". Failures within " + time(window)
                + " (--window) are one incident, and the clock is taken to tick every " + time(tick)
                + " (--tick). Incidents with several nodes: " + search.jointIncidents() + ", of which groups explain "
                + incidents + ".");
        if (log.unit().equals(Unit.NONE)) {
            notes.add("The log does not state its unit of time; --unit gives one.");
        }
        if (groups.isEmpty()) {
            notes.add("No nodes fail together more than chance explains.");
        } else if (groups.stream().anyMatch(group -> group.incidents() == 1)) {
            notes.add("A group seen once shows that nodes fail together, but hardly which will next time.");
        }
        return notes;
    }

    /** A risk must not take a node's name. */
    private String name(int group) {
        String name = "group" + (group + 1);
        return Collections.binarySearch(log.nodes(), name) < 0
                ? name
                : Stream.iterate(name, each -> each + "_")
                        .filter(each -> !log.nodes().contains(each))
                        .findFirst()
                        .orElseThrow();
    }

    private String time(double amount) {
        return (Numbers.rounded(amount, 6) + " " + log.unit().symbol()).strip();
    }

    private static String count(int count, String noun) {
        return count + " " + noun + (count == 1 ? "" : "s");
    }

    private static void comment(StringBuilder text, String paragraph) {
        StringBuilder line = new StringBuilder("//");
        for (String word : Printable.of(paragraph).split(" ", -1)) {
            if (line.length() + word.length() > COMMENT_WIDTH) {
                text.append(line).append('\n');
                line.setLength("//".length());
            }
            line.append(' ').append(word);
        }
        text.append(line).append('\n');
    }
}
