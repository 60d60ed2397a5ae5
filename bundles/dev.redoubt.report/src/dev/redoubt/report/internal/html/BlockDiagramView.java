package dev.redoubt.report.internal.html;

import dev.redoubt.core.result.BlockDiagram;
import dev.redoubt.core.result.BlockDiagram.Block;
import dev.redoubt.core.result.BlockDiagram.Branch;
import dev.redoubt.core.result.BlockDiagram.Element;
import dev.redoubt.core.result.Readings;
import dev.redoubt.core.units.Unit;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** Draws a reliability block diagram as HTML, so that the browser wraps the series to the width that it has. */
final class BlockDiagramView {
    private static final int MOST_BLOCKS = 400;
    private static final int SHORTEST_FOLD = 3;

    /** Blocks whose probabilities differ only by rounding are equally likely to fail. */
    private static final double TIE = 1 - 1e-9;

    private BlockDiagramView() {}

    static void write(BlockDiagram diagram, Markup html) {
        List<Block> blocks = diagram.blocks();
        double highest =
                blocks.stream().mapToDouble(Block::failureProbability).max().orElse(0);
        List<Block> weakest = blocks.stream()
                .filter(block -> block.failureProbability() >= highest * TIE)
                .toList();
        boolean standsOut = !weakest.isEmpty() && weakest.size() < blocks.size();
        if (standsOut) {
            String ties = weakest.size() == 1 ? "" : " and " + (weakest.size() - 1) + " more, each";
            html.open("p.finding", "data-view", "blocks").text("▲ Most likely to fail: ");
            html.leaf("button", weakest.get(0).label());
            html.text(ties + " with probability " + probability(highest) + ".").close();
        }
        if (blocks.size() > MOST_BLOCKS) {
            html.leaf(
                    "p.note",
                    "Only the " + MOST_BLOCKS + " blocks most likely to fail are shown, of " + blocks.size() + ".");
        }
        html.open("div.frame", "tabindex", "0").open("div.blocks");
        IntStream.range(0, blocks.size())
                .boxed()
                .sorted(Comparator.comparingDouble(i -> -blocks.get(i).failureProbability()))
                .limit(MOST_BLOCKS)
                .sorted()
                .map(blocks::get)
                .forEachOrdered(block -> block(block, standsOut && block.failureProbability() >= highest * TIE, html));
        html.close().close().open("div.tools");
        html.leaf("span.hint", "Blocks are in series and wrap like text. Numbers are probabilities of failure.");
        html.close();
    }

    private static void block(Block block, boolean weakest, Markup html) {
        String heading = (weakest ? "▲ " : "") + block.label();
        html.open(weakest ? "div.block.weakest" : "div.block");
        html.open("div.head", "title", block.label()).leaf("strong", heading).text(" ");
        html.leaf("span", probability(block.failureProbability())).close();
        html.open("div.wired").open("div.branches");
        block.branches().forEach(branch -> branch(branch, html));
        html.close().close();
        html.leaf("div.foot", block.detail(), "title", block.detail()).close();
    }

    private static void branch(Branch branch, Markup html) {
        List<Element> elements = branch.elements();
        html.open("div.branch");
        int start = 0;
        while (start < elements.size()) {
            int end = start;
            while (end < elements.size() && !elements.get(end).primary()) {
                end++;
            }
            if (end - start >= SHORTEST_FOLD) {
                fold(elements.subList(start, end), html);
                start = end;
            } else {
                element(elements.get(start++), html);
            }
        }
        html.close();
    }

    private static void fold(List<Element> series, Markup html) {
        // Summed as logarithms: one minus a product of survivals would turn 1e-20 into 0.
        double logSurvival = series.stream()
                .mapToDouble(element -> Math.log1p(-element.failureProbability()))
                .sum();
        html.open("details.fold").open("summary.element.secondary");
        html.leaf("b", series.size() + " in series");
        html.leaf("span", probability(-Math.expm1(logSurvival))).close();
        series.forEach(element -> element(element, html));
        html.close();
    }

    private static void element(Element element, Markup html) {
        String place = element.resource().isEmpty() ? "" : element.resource() + " · ";
        html.open(element.primary() ? "div.element" : "div.element.secondary");
        html.leaf("b", element.label());
        html.leaf("span", place + probability(element.failureProbability())).close();
    }

    private static String probability(double value) {
        return Readings.of(value, Unit.NONE);
    }
}
