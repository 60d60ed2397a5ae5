package dev.redoubt.core.distribution;

import dev.redoubt.core.units.Dimension;
import java.util.List;
import java.util.function.Function;

/**
 * One way to state a distribution, such as {@code uniform(mean: 2 s, deviation: 1 s)}.
 *
 * @param maker takes the arguments in order; it throws {@link IllegalArgumentException}, with a message for users, if
 *     no distribution has them
 */
public record Form(String family, List<Argument> arguments, Function<double[], Distribution> maker) {
    private static final Argument MEAN = new Argument("mean", Dimension.TIME);
    private static final Argument DEVIATION = new Argument("deviation", Dimension.TIME);
    private static final Argument SHAPE = new Argument("shape", Dimension.NONE);
    private static final Argument SCALE = new Argument("scale", Dimension.TIME);
    private static final List<Form> ALL = List.of(
            new Form("constant", List.of(new Argument("value", Dimension.TIME)), x -> new Constant(x[0])),
            new Form("exponential", List.of(MEAN), x -> new Exponential(x[0])),
            new Form("exponential", List.of(new Argument("rate", Dimension.RATE)), x -> new Exponential(1 / x[0])),
            new Form(
                    "uniform",
                    List.of(new Argument("min", Dimension.TIME), new Argument("max", Dimension.TIME)),
                    x -> new Uniform(x[0], x[1])),
            new Form(
                    "uniform",
                    List.of(MEAN, DEVIATION),
                    x -> new Uniform(x[0] - Math.sqrt(3) * x[1], x[0] + Math.sqrt(3) * x[1])),
            new Form("weibull", List.of(SHAPE, SCALE), x -> new Weibull(x[0], x[1])),
            new Form("weibull", List.of(SHAPE, MEAN), x -> Weibull.withMean(x[0], x[1])),
            new Form("weibull", List.of(MEAN, DEVIATION), x -> Weibull.withMoments(x[0], x[1])),
            new Form("pareto", List.of(SHAPE, SCALE), x -> new Pareto(x[0], x[1])),
            new Form("pareto", List.of(MEAN, DEVIATION), x -> Pareto.withMoments(x[0], x[1])),
            new Form("gamma", List.of(SHAPE, SCALE), x -> new Gamma(x[0], x[1])),
            new Form("gamma", List.of(SHAPE, MEAN), x -> new Gamma(x[0], x[1] / x[0])),
            new Form("gamma", List.of(MEAN, DEVIATION), x -> Gamma.withMoments(x[0], x[1])),
            new Form(
                    "lognormal",
                    List.of(new Argument("median", Dimension.TIME), new Argument("sigma", Dimension.NONE)),
                    x -> new Lognormal(x[0], x[1])),
            new Form("lognormal", List.of(MEAN, DEVIATION), x -> Lognormal.withMoments(x[0], x[1])),
            new Form(
                    "extremeValue",
                    List.of(new Argument("location", Dimension.TIME), SCALE),
                    x -> new ExtremeValue(x[0], x[1])),
            new Form("extremeValue", List.of(MEAN, DEVIATION), x -> ExtremeValue.withMoments(x[0], x[1])));

    public Form {
        arguments = List.copyOf(arguments);
    }

    /** A named value that a form takes. */
    public record Argument(String name, Dimension dimension) {}

    /** The names of all families. */
    public static List<String> families() {
        return ALL.stream().map(Form::family).distinct().toList();
    }

    /** The forms of a family; none if there is no such family. */
    public static List<Form> of(String family) {
        return ALL.stream().filter(form -> form.family.equals(family)).toList();
    }

    /** The names of the arguments, in order. */
    public List<String> names() {
        return arguments.stream().map(Argument::name).toList();
    }
}
