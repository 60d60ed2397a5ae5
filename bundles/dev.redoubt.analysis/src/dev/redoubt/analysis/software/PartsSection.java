package dev.redoubt.analysis.software;

import dev.redoubt.analysis.spi.ResultBuilder;
import dev.redoubt.analysis.spi.TableBuilder;
import dev.redoubt.core.Parallel;
import dev.redoubt.core.Progress;
import dev.redoubt.core.estimation.Estimate;
import dev.redoubt.core.result.Comparison;
import dev.redoubt.core.result.Metric;
import dev.redoubt.core.result.Network;
import dev.redoubt.core.tolerance.Design;
import dev.redoubt.core.units.Dimension;
import dev.redoubt.core.units.Unit;
import dev.redoubt.core.units.Units;
import dev.redoubt.model.part.PartInstance;
import dev.redoubt.software.Exact;
import dev.redoubt.software.Improvement;
import dev.redoubt.software.NoAnswerException;
import dev.redoubt.software.Outcomes;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;

/** What a part is made of, and which of those parts matters most. */
final class PartsSection {
    private static final int MOST_BARS = 12;
    private static final int MOST_NODES = 80;
    private static final double ROUGHEST = 1e-4;

    private final Evaluated whole;
    private final List<PartInstance> parts;
    private final Dimension time;
    private double negligible;

    PartsSection(Evaluated whole, Dimension time) {
        this.whole = whole;
        this.time = time;
        parts = whole.instance().parts();
    }

    /** The tables come from the exact method, so a simulation gets only the picture. */
    void addTo(ResultBuilder result, boolean exact, int threads, Progress progress) {
        if (parts.size() == 1 && whole.instance().components().isEmpty()) {
            return;
        }
        try {
            if (exact) {
                addImportance(result, threads, progress);
                if (!parts.isEmpty()) {
                    addParts(result, threads, progress);
                }
            }
        } catch (NoAnswerException e) {
            result.note("Some figures on single parts are left out. " + e.getMessage());
        }
        if (parts.size() > 1 && parts.size() <= MOST_NODES) {
            result.chart(structure());
        }
    }

    private void addParts(ResultBuilder result, int threads, Progress progress) {
        Design design = whole.design();
        // A scheme's timeouts are blocks with its name, and come before it.
        Map<String, Integer> positions = new HashMap<>();
        for (int position = 0; position <= design.top(); position++) {
            positions.put(design.block(position).name(), position);
        }
        List<Outcomes> alone = Parallel.map(parts, threads, part -> {
            int position = Objects.requireNonNull(positions.get(part.name()));
            return sharp(Exact.of(new Design(design.blocks().subList(0, position + 1)), progress));
        });
        Unit duration =
                Units.natural(time, whole.outcomes().time().map(Estimate::value).orElse(0.0));
        TableBuilder table = new TableBuilder("parts", "Each part by itself")
                .column("part", "Part")
                .column("kind", "Kind")
                .column("correct", "Correct")
                .column("unreliability", "Unreliability")
                .column("detected", "Detected")
                .column("undetected", "Undetected")
                .column("meanTime", "Mean time", duration);
        for (int index = parts.size() - 1; index >= 0; index--) {
            Outcomes own = alone.get(index);
            table.row(
                    parts.get(index).name(),
                    parts.get(index).keyword(),
                    own.correct().value(),
                    own.unreliability().value(),
                    own.detected().value(),
                    own.undetected().value(),
                    own.time().map(Estimate::value).orElse(null));
        }
        result.table(table.build());
    }

    private void addImportance(ResultBuilder result, int threads, Progress progress) {
        Outcomes base = Exact.of(whole.design(), progress);
        // What must be told apart; a fit's interval plays no part here.
        negligible = ROUGHEST * (base.undetected().low() > 0 ? base.undetected() : base.unreliability()).low();
        sharp(base);
        List<Improvement> improvements = Improvement.of(whole.design(), threads, progress);
        improvements.forEach(each -> sharp(each.outcomes()));
        TableBuilder table = new TableBuilder(
                        "importance", "Which part matters most: '" + whole.name() + "' without each weakness")
                .column("part", "Part")
                .column("weakness", "Weakness")
                .column("unreliability", "Unreliability")
                .column("unreliabilityRemoved", "removed", Unit.PERCENT);
        // The functions of a system have no parts, and give no wrong results.
        List<Measure> measures =
                parts.isEmpty() ? List.of(Measure.UNRELIABILITY) : List.of(Measure.UNRELIABILITY, Measure.UNDETECTED);
        if (!parts.isEmpty()) {
            table.column("undetected", "Undetected").column("undetectedRemoved", "removed", Unit.PERCENT);
        }
        for (Improvement each : improvements) {
            List<Object> row = new ArrayList<>(List.of(each.part(), weakness(each)));
            measures.forEach(
                    measure -> row.addAll(List.of(measure.of(each.outcomes()).value(), removed(measure, each))));
            table.row(row.toArray());
        }
        result.table(table.buildSummary());
        for (Measure measure : measures) {
            List<Metric> bars = improvements.stream()
                    .map(each -> Metric.exact(
                            "removed", each.part() + ": " + weakness(each), removed(measure, each), Unit.PERCENT))
                    .filter(bar -> bar.value() != 0)
                    .sorted(Comparator.comparingDouble(Metric::value).reversed())
                    .limit(MOST_BARS)
                    .toList();
            if (!bars.isEmpty()) {
                result.chart(new Comparison(
                        "Which part matters most: " + measure.label().toLowerCase(Locale.ROOT),
                        "The share of this probability that would go without the weakness. Where a failure needs"
                                + " several at once, the shares sum to more than 100%.",
                        false,
                        bars));
            }
        }
    }

    /** The tables have no room for bounds, so what was left out must be small beside the failures of the whole. */
    private Outcomes sharp(Outcomes outcomes) {
        if (outcomes.unreliability().high() - outcomes.unreliability().low() > negligible) {
            throw new NoAnswerException("With so many cases they would be too rough.");
        }
        return outcomes;
    }

    /** Rounded to twelve places, since the last digits of the difference are noise. */
    private double removed(Measure measure, Improvement improvement) {
        double before = measure.of(whole.outcomes()).value();
        double share = before <= negligible
                ? 0
                : 1 - measure.of(improvement.outcomes()).value() / before;
        return Math.abs(share) < 1 ? Math.round(share * 1e12) / 1e12 : Math.max(share, -Double.MAX_VALUE);
    }

    private static String weakness(Improvement improvement) {
        return improvement.weakness().name().toLowerCase(Locale.ROOT).replace('_', ' ');
    }

    private Network structure() {
        List<Network.Node> nodes = new ArrayList<>();
        List<Network.Edge> edges = new ArrayList<>();
        List<String> names = parts.stream().map(PartInstance::name).toList();
        for (PartInstance part : parts) {
            part.uses()
                    .forEach(use -> edges.add(new Network.Edge(names.indexOf(use.part()), nodes.size(), use.role())));
            nodes.add(new Network.Node(
                    part.name(),
                    part.keyword() + (part.array() ? ", array" : ""),
                    part.uses().isEmpty() ? Network.Shape.COMPONENT : Network.Shape.ACTIVITY));
        }
        return new Network(
                "What '" + whole.name() + "' is made of",
                "An arrow leads from a part to one that uses it.",
                true,
                nodes,
                edges.stream().distinct().toList());
    }
}
