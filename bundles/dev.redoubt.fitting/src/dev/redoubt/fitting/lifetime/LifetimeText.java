package dev.redoubt.fitting.lifetime;

import dev.redoubt.core.distribution.Form;
import dev.redoubt.core.format.Numbers;
import dev.redoubt.core.units.Dimension;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** Fits in the words of the language, ready to follow the keyword {@code lifetime}. */
public final class LifetimeText {
    private static final int DIGITS = 6;
    /** The lead in AIC that leaves the other families next to no support. */
    private static final double DECISIVE = 10;

    private final LifeTable data;

    public LifetimeText(LifeTable data) {
        this.data = data;
    }

    /** Empty if the language lacks the family, or does not accept these parameters. */
    public Optional<String> of(Fit.Found fit) {
        if (!fit.isMixture()) {
            return call(fit, fit.model(), "");
        }
        String family = fit.model().replace(Fit.MIXTURE, "");
        BigDecimal share = new BigDecimal(Numbers.rounded(fit.value("share"), DIGITS));
        return call(fit, family, "1")
                .flatMap(first -> call(fit, family, "2")
                        .map(second -> "mixture of { " + share.toPlainString() + ": " + first + ", "
                                + BigDecimal.ONE.subtract(share).toPlainString() + ": " + second + " }"));
    }

    /**
     * Sentences on what to put into a model. AIC would often take the chance pattern of one population for a mixture,
     * so a mixture must also have a lower BIC than every single family. It also prefers a uniform lifetime for most
     * small samples of any kind, and that would rule out early failures, so a family with an edge must lead decisively.
     *
     * @param fits best first
     */
    public List<String> advice(List<Fit.Found> fits) {
        Sample sample = data.sample();
        List<String> advice = new ArrayList<>();
        if (sample.units() > 1 && sample.lives().size() == 1 && sample.bracketed() == 0 && sample.longest() > 0) {
            return List.of("All the lives are equal. In a model: lifetime " + amount(sample.longest(), Dimension.TIME));
        }
        double failures = sample.failures();
        double single = fits.stream()
                .filter(fit -> !fit.isMixture())
                .mapToDouble(fit -> fit.bic(failures))
                .min()
                .orElse(Double.POSITIVE_INFINITY);
        double smooth = fits.stream()
                .filter(fit -> !fit.isMixture() && !fit.hasEdge())
                .mapToDouble(Fit.Found::aic)
                .min()
                .orElse(Double.POSITIVE_INFINITY);
        Predicate<Fit.Found> earned =
                fit -> fit.isMixture() ? fit.bic(failures) < single : !fit.hasEdge() || fit.aic() < smooth - DECISIVE;
        if (!fits.isEmpty() && !earned.test(fits.get(0))) {
            advice.add(
                    fits.get(0).isMixture()
                            ? "A mixture has the lowest AIC, but by too little to show that there are two populations."
                            : fits.get(0).model() + " has the lowest AIC, but by too little to show that no unit can"
                                    + " fail before those that did.");
        }
        fits.stream()
                .filter(earned)
                .filter(fit -> of(fit).isPresent())
                .findFirst()
                .ifPresent(fit -> {
                    if (fit.hasEdge()) {
                        advice.add(fit.model()
                                + " allows no failure much before the first that was seen, so it cannot tell"
                                + " the risk of a shorter mission.");
                    }
                    advice.add("For a processor in a model: lifetime " + of(fit).orElseThrow());
                });
        return advice;
    }

    private Optional<String> call(Fit.Found fit, String family, String suffix) {
        List<String> names = fit.parameters().stream().map(Fit.Parameter::name).toList();
        return Form.of(family).stream()
                .filter(form -> form.names().stream().allMatch(name -> names.contains(name + suffix)))
                .filter(form -> accepts(
                        form,
                        form.names().stream()
                                .mapToDouble(
                                        name -> Double.parseDouble(Numbers.rounded(fit.value(name + suffix), DIGITS)))
                                .toArray()))
                .findFirst()
                .map(form -> form.arguments().stream()
                        .map(each -> each.name() + ": " + amount(fit.value(each.name() + suffix), each.dimension()))
                        .collect(Collectors.joining(", ", family + "(", ")")));
    }

    private static boolean accepts(Form form, double[] values) {
        try {
            return form.maker().apply(values).tail(0) > 0;
        } catch (IllegalArgumentException e) {
            return false;
        }
    }

    private String amount(double value, Dimension dimension) {
        String number = Numbers.rounded(value, DIGITS);
        if (dimension.isNone() || data.unit().isEmpty()) {
            return number;
        }
        return number + (dimension.equals(Dimension.RATE) ? " / " : " ") + data.unit();
    }
}
