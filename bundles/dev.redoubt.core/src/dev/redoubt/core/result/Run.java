package dev.redoubt.core.result;

import java.util.List;

/**
 * Everything that one run of a model produced.
 *
 * @param description the model's documentation comment, or empty
 * @param inputs the model's file, then those that it imports, then its data files
 */
public record Run(
        String model,
        String description,
        long seed,
        List<Input> inputs,
        List<Result> analyses,
        List<Judgement> requirements) {
    public Run {
        inputs = List.copyOf(inputs);
        analyses = List.copyOf(analyses);
        requirements = List.copyOf(requirements);
    }

    /** The same numbers without pictures, which take time to lay out. */
    public Run withoutCharts() {
        List<Result> plain = analyses.stream()
                .map(r -> new Result(
                        r.name(),
                        r.kind(),
                        r.method(),
                        r.status(),
                        r.parameters(),
                        r.metrics(),
                        r.tables(),
                        List.of(),
                        r.notes(),
                        r.explanation()))
                .toList();
        return new Run(model, description, seed, inputs, plain, requirements);
    }

    /** A file that the results depend on, with its text and the SHA-256 digest of its bytes in hexadecimal. */
    public record Input(String file, String sha256, String text) {}
}
