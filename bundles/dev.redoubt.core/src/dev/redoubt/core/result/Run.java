package dev.redoubt.core.result;

import java.util.List;

/**
 * Everything that one run of a model produced.
 *
 * @param description the model's documentation comment, or empty
 * @param inputs the model's file, then those that it imports, then its data files
 * @param analyses a study is one of them, with the summary of its points
 * @param requirements those that were judged
 * @param notRun the other requirements
 */
public record Run(
        String model,
        String description,
        long seed,
        List<Input> inputs,
        List<Result> analyses,
        List<Judgement> requirements,
        List<Points> points,
        List<NotRun> notRun) {
    public Run {
        notRun = List.copyOf(notRun);
        points = List.copyOf(points);
        inputs = List.copyOf(inputs);
        analyses = List.copyOf(analyses);
        requirements = List.copyOf(requirements);
    }

    /** A run that judged every requirement. */
    public Run(
            String model,
            String description,
            long seed,
            List<Input> inputs,
            List<Result> analyses,
            List<Judgement> requirements,
            List<Points> points) {
        this(model, description, seed, inputs, analyses, requirements, points, List.of());
    }

    /** The same without studies. */
    public Run(
            String model,
            String description,
            long seed,
            List<Input> inputs,
            List<Result> analyses,
            List<Judgement> requirements) {
        this(model, description, seed, inputs, analyses, requirements, List.of());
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
                        r.explanation(),
                        r.omissions()))
                .toList();
        return new Run(model, description, seed, inputs, plain, requirements, points, notRun);
    }

    /**
     * A requirement that has no verdict, since the run was of other analyses.
     *
     * @param description its documentation comment, or empty
     * @param analyses those that it needs and that did not run
     */
    public record NotRun(String text, String description, List<String> analyses) {
        public NotRun {
            analyses = List.copyOf(analyses);
        }

        /** Why it has no verdict. */
        public String reason() {
            return "needs " + String.join(", ", analyses) + ", which did not run";
        }
    }

    /**
     * The points of a study.
     *
     * @param results those of each point, without charts. They are read from disk as they are asked for
     */
    public record Points(String study, List<List<Result>> results) {}

    /** A file that the results depend on, with its text and the SHA-256 digest of its bytes in hexadecimal. */
    public record Input(String file, String sha256, String text) {}
}
