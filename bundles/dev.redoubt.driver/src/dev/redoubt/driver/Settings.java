package dev.redoubt.driver;

import dev.redoubt.core.diagnostic.Spelling;
import dev.redoubt.core.units.Quantity;
import dev.redoubt.dsl.Language;
import dev.redoubt.model.check.Code;
import dev.redoubt.model.check.Limits;
import dev.redoubt.model.study.Factor;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Other values for parameters, written as for {@code --set}. Each value has the dimension of the one
 * that it replaces.
 *
 * @param values the parameters that get one value
 * @param sweep those that get a list or a range
 */
public record Settings(Map<String, Quantity> values, List<Factor> sweep) {
    private static final int MOST_LISTED = 20;
    private static final Pattern RANGE = Pattern.compile("(.+?)\\.\\.([^:]+)(?::\\s*(\\d{1,9})\\s*(:\\s*log\\s*)?)?");
    private static final Pattern DECIMAL_COMMA = Pattern.compile("\\d,0\\d");

    static Settings parse(List<String> options, Map<String, Quantity> declared) {
        Settings settings = new Settings(new LinkedHashMap<>(), new ArrayList<>());
        Set<String> names = new HashSet<>();
        for (String setting : options) {
            String option = "--set " + setting;
            int equals = setting.lastIndexOf('=');
            if (equals < 0) {
                throw OptionErrors.of(option, "expected PARAM=VALUE", Code.SYNTAX);
            }
            String name = setting.substring(0, equals).strip();
            Quantity old = declared.get(name);
            if (old == null) {
                throw OptionErrors.of(
                        option, "there is no parameter '" + name + "'" + hint(name, declared), Code.UNKNOWN_NAME);
            }
            Factor factor = new Target(option, name, old).factor(setting.substring(equals + 1));
            if (!names.add(name)) {
                throw OptionErrors.of(option, "'" + name + "' is set twice", Code.DUPLICATE_ENTRY);
            }
            if (factor.values().size() == 1) {
                settings.values.put(name, factor.values().get(0));
            } else {
                settings.sweep.add(factor);
            }
            if (Factor.combinations(settings.sweep) > Limits.STUDY_POINTS) {
                throw OptionErrors.of(
                        option, "the sweep has more points than the limit of " + Limits.STUDY_POINTS, Code.TOO_LARGE);
            }
        }
        return settings;
    }

    /** The parameter that one option sets. */
    private record Target(String option, String name, Quantity old) {
        Factor factor(String text) {
            if (DECIMAL_COMMA.matcher(text).find()) {
                throw OptionErrors.of(
                        option, "a comma separates values; write numbers with a decimal point", Code.SYNTAX);
            }
            try {
                List<Quantity> values = new ArrayList<>();
                items(text).forEach(item -> values.addAll(valuesOf(item)));
                return new Factor(name, values);
            } catch (IllegalArgumentException e) {
                throw OptionErrors.of(option, String.valueOf(e.getMessage()), Code.OUT_OF_RANGE);
            }
        }

        private List<Quantity> valuesOf(String item) {
            if (!item.contains("..")) {
                return List.of(value(item));
            }
            Matcher range = RANGE.matcher(item);
            if (!range.matches()) {
                throw OptionErrors.of(option, "write a range as 3..7, 0..1:11 or 1e-6..1e-3:4:log", Code.SYNTAX);
            }
            Quantity first = value(range.group(1));
            Quantity last = value(range.group(2));
            return range.group(3) == null
                    ? Factor.counted(name, first, last).values()
                    : Factor.spaced(name, first, last, Integer.parseInt(range.group(3)), range.group(4) != null)
                            .values();
        }

        private Quantity value(String text) {
            Quantity value = Language.quantity(text, option);
            boolean zero = value.value() == 0 && value.dimension().isNone();
            boolean oldIsZero = old.value() == 0 && old.dimension().isNone();
            if (!zero && !oldIsZero && !value.dimension().equals(old.dimension())) {
                String example = Double.isNaN(old.value()) ? "" : ", such as '" + old.format() + "'";
                throw OptionErrors.of(
                        option,
                        "'" + name + "' is " + old.dimension().description() + example + ", but this is "
                                + value.dimension().description(),
                        Code.WRONG_DIMENSION);
            }
            return zero ? new Quantity(0, old.unit()) : value;
        }
    }

    /** Splits at the commas that are in no brackets. */
    private static List<String> items(String text) {
        List<String> items = new ArrayList<>();
        int depth = 0;
        int start = 0;
        for (int i = 0; i < text.length(); i++) {
            depth += text.charAt(i) == '(' ? 1 : text.charAt(i) == ')' ? -1 : 0;
            if (text.charAt(i) == ',' && depth == 0) {
                items.add(text.substring(start, i));
                start = i + 1;
            }
        }
        items.add(text.substring(start));
        return items;
    }

    private static String hint(String name, Map<String, Quantity> declared) {
        return declared.size() <= MOST_LISTED
                ? Spelling.suggestion(name, declared.keySet(), "the model has")
                : Spelling.suggestion(name, declared.keySet());
    }
}
