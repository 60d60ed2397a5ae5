package dev.redoubt.report.internal.html;

import dev.redoubt.core.Redoubt;
import dev.redoubt.core.result.Result;
import dev.redoubt.core.result.Run;
import dev.redoubt.core.units.Quantity;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;

/** What it takes to trust and to repeat a run: methods, parameters, inputs, seed and version. */
final class Appendix {
    /** Parameters are inputs, so they keep every digit that someone may have typed. */
    private static final int PARAMETER_DIGITS = 15;

    private Appendix() {}

    static void write(Run run, Markup html) {
        if (!run.analyses().isEmpty()) {
            methods(run, html);
        }
        html.open("section", "id", "inputs").leaf("h2", "Inputs");
        Map<Map<String, Quantity>, String> parameterSets = shared(run.analyses(), Result::parameters);
        parameterSets.forEach((parameters, names) -> {
            if (!parameters.isEmpty()) {
                html.leaf("h3", parameterSets.size() == 1 ? "Parameters" : "Parameters of " + names);
                html.open("dl.facts");
                parameters.forEach((name, quantity) ->
                        html.leaf("dt", name).leaf("dd", quantity.unit().format(quantity.value(), PARAMETER_DIGITS)));
                html.close();
            }
        });
        if (!run.inputs().isEmpty()) {
            html.leaf("h3", "Files");
        }
        for (Run.Input input : run.inputs()) {
            html.open("details.input").open("summary").text(input.file() + " ");
            html.leaf("code", "SHA-256 " + input.sha256()).close();
            html.open("pre").leaf("code", input.text()).close().close();
        }
        html.leaf("h3", "Run").open("dl.facts");
        html.leaf("dt", "Seed").leaf("dd", Long.toString(run.seed()));
        html.leaf("dt", "Version").leaf("dd", "Redoubt " + Redoubt.VERSION);
        html.close().close();
    }

    private static void methods(Run run, Markup html) {
        html.open("section", "id", "method").leaf("h2", "Method");
        shared(run.analyses(), Result::explanation).forEach((paragraphs, names) -> {
            if (!paragraphs.isEmpty()) {
                html.leaf("h3", names);
                paragraphs.forEach(paragraph -> html.leaf("p", paragraph));
            }
        });
        html.leaf("h3", "Numbers");
        html.leaf(
                "p",
                "Values are rounded for reading; the JSON and CSV results have every digit. A range in brackets is a"
                        + " 95% interval if the value was sampled and an error bound if it was iterated, and is"
                        + " rounded outwards.");
        html.close();
    }

    /** Each distinct value of a property, with the names of the analyses that have it. */
    private static <T> Map<T, String> shared(List<Result> analyses, Function<Result, T> property) {
        return analyses.stream()
                .collect(Collectors.groupingBy(
                        property, LinkedHashMap::new, Collectors.mapping(Result::name, Collectors.joining(", "))));
    }
}
