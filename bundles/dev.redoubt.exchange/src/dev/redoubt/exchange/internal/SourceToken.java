package dev.redoubt.exchange.internal;

import dev.redoubt.core.diagnostic.BadInputException;
import dev.redoubt.core.diagnostic.Diagnostic;
import dev.redoubt.core.file.TextFile;
import dev.redoubt.model.check.Limits;
import java.util.regex.Pattern;

/** A piece of a file's text, and where it stands. */
record SourceToken(String text, int offset) {
    private static final Pattern NUMBER = Pattern.compile("\\+?(\\d+(\\.\\d*)?|\\.\\d+)([eE][-+]?\\d{1,3})?");

    boolean is(String keyword) {
        return text.equalsIgnoreCase(keyword);
    }

    /** The word as a number of zero or more. */
    double amount(TextFile file, String code) {
        String bare = text.strip();
        if (!NUMBER.matcher(bare).matches() || Double.parseDouble(bare) > Limits.MAGNITUDE) {
            throw fault(file, "expected a number from 0 to 1e30, with a decimal point if any", code);
        }
        return Double.parseDouble(bare);
    }

    int whole(TextFile file, String code) {
        if (!text.matches("\\d{1,9}")) {
            throw fault(file, "expected a whole number of zero or more", code);
        }
        return Integer.parseInt(text);
    }

    BadInputException fault(TextFile file, String message, String code) {
        return new BadInputException(Diagnostic.error(file.lines().place(offset, text.length()), message, code));
    }
}
