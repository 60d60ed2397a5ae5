package dev.redoubt.model.study;

import dev.redoubt.core.units.Quantity;
import dev.redoubt.core.units.Unit;
import dev.redoubt.model.check.Limits;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * The values that a study gives one parameter. The methods that make ranges throw {@link IllegalArgumentException}
 * with a reason for the user.
 */
public record Factor(String parameter, List<Quantity> values) {
    /** Fewer digits than a double has, so that 0.1 + 0.2 is 0.3. */
    private static final MathContext TIDY = new MathContext(14);

    public Factor {
        values = List.copyOf(values);
        if (values.stream().mapToDouble(Quantity::value).distinct().count() < values.size()) {
            throw new IllegalArgumentException("a value of '" + parameter + "' comes twice");
        }
    }

    /** So many values from the first to the last, spaced by equal steps or equal factors. */
    public static Factor spaced(String parameter, Quantity first, Quantity last, int points, boolean logarithmic) {
        if (points < 2 || points > Limits.STUDY_POINTS) {
            throw new IllegalArgumentException("a range has 2 to " + Limits.STUDY_POINTS + " points");
        }
        if (logarithmic && (first.value() <= 0 || last.value() <= 0)) {
            throw new IllegalArgumentException("a logarithmic range needs ends above 0");
        }
        Unit unit = first.value() == 0 ? last.unit() : first.unit();
        double from = unit.fromBase(first.value());
        double to = unit.fromBase(last.value());
        return of(
                parameter,
                unit,
                points,
                i -> logarithmic
                        ? from * StrictMath.pow(to / from, i / (points - 1.0))
                        : (from * (points - 1 - i) + to * i) / (points - 1));
    }

    /** From the first value in steps, as far as the last. */
    public static Factor stepped(String parameter, Quantity first, Quantity last, Quantity step) {
        double steps = Math.floor((last.value() - first.value()) / step.value() + 1e-9);
        if (step.value() <= 0 || steps < 0) {
            throw new IllegalArgumentException("a range goes up from its first value to its last, in steps above 0");
        }
        if (steps >= Limits.STUDY_POINTS) {
            throw new IllegalArgumentException("the range has more points than the limit of " + Limits.STUDY_POINTS);
        }
        Unit unit = step.unit();
        BigDecimal from = BigDecimal.valueOf(unit.fromBase(first.value()));
        BigDecimal each = BigDecimal.valueOf(unit.fromBase(step.value()));
        return of(
                parameter,
                unit,
                (int) steps + 1,
                i -> from.add(each.multiply(BigDecimal.valueOf(i))).doubleValue());
    }

    /** In steps of 1, which makes sense for whole numbers only. */
    public static Factor counted(String parameter, Quantity first, Quantity last) {
        if (List.of(first, last).stream()
                .anyMatch(end -> !end.dimension().isNone() || end.value() != Math.rint(end.value()))) {
            throw new IllegalArgumentException("say how many points the range has: its ends are no whole numbers");
        }
        return stepped(parameter, first, last, Quantity.of(1));
    }

    /** How many combinations some factors have, or more than the limit. */
    public static int combinations(List<Factor> factors) {
        long count = 1;
        for (Factor factor : factors) {
            count = Math.min(count * factor.values().size(), Limits.STUDY_POINTS + 1L);
        }
        return (int) count;
    }

    private static Factor of(String parameter, Unit unit, int count, IntToDoubleFunction amount) {
        return new Factor(
                parameter,
                IntStream.range(0, count)
                        .mapToDouble(amount)
                        .map(each -> BigDecimal.valueOf(each).round(TIDY).doubleValue())
                        .mapToObj(each -> new Quantity(unit.toBase(each), unit))
                        .toList());
    }
}
