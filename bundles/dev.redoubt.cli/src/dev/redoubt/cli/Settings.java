package dev.redoubt.cli;

import dev.redoubt.core.text.Spelling;
import dev.redoubt.core.units.Quantity;
import dev.redoubt.dsl.Language;
import dev.redoubt.model.semantics.Code;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Reads {@code --set} options. */
final class Settings {
    private Settings() {}

    /** The new values by name, each with the dimension of the one that it replaces. */
    static Map<String, Quantity> parse(List<String> settings, Map<String, Quantity> declared) {
        Map<String, Quantity> values = new LinkedHashMap<>();
        for (String setting : settings) {
            String option = "--set " + setting;
            int equals = setting.lastIndexOf('=');
            if (equals < 0) {
                throw Refusals.of(option, "expected PARAM=VALUE", Code.SYNTAX);
            }
            String name = setting.substring(0, equals).strip();
            Quantity old = declared.get(name);
            if (old == null) {
                throw Refusals.of(
                        option, "there is no parameter '" + name + "'" + hint(name, declared), Code.UNKNOWN_NAME);
            }
            Quantity value = Language.quantity(setting.substring(equals + 1), option);
            boolean zero = value.value() == 0 && value.dimension().isNone();
            boolean oldIsZero = old.value() == 0 && old.dimension().isNone();
            if (!zero && !oldIsZero && !value.dimension().equals(old.dimension())) {
                throw Refusals.of(
                        option,
                        "'" + name + "' is " + old.dimension().description() + ", such as '" + old.format()
                                + "', but this is " + value.dimension().description(),
                        Code.WRONG_DIMENSION);
            }
            if (values.put(name, zero ? new Quantity(0, old.unit()) : value) != null) {
                throw Refusals.of(option, "'" + name + "' is set twice", Code.DUPLICATE_ENTRY);
            }
        }
        return values;
    }

    private static String hint(String name, Map<String, Quantity> declared) {
        String suggestion = Spelling.suggestion(name, declared.keySet());
        return suggestion.isEmpty() && !declared.isEmpty() && declared.size() <= 20
                ? "; the model has " + String.join(", ", declared.keySet())
                : suggestion;
    }
}
