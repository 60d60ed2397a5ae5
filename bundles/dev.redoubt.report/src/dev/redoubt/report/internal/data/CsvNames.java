package dev.redoubt.report.internal.data;

import java.text.Normalizer;
import java.util.HashSet;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * Names the CSV files of one folder, so that they are valid and distinct on Linux, Windows and macOS. The names are
 * ASCII, since in some locales Java cannot create any other.
 */
public final class CsvNames {
    private static final int LONGEST_PART = 60;

    /** Windows reserves these names, whatever follows the first dot. */
    private static final Pattern DEVICE = Pattern.compile("(?i)con|prn|aux|nul|(com|lpt)[0-9]");

    private final Set<String> taken = new HashSet<>();

    /** A name that no earlier call has returned, in any case. */
    public String next(String analysis, String table) {
        String stem = safe(analysis);
        if (DEVICE.matcher(stem).matches()) {
            stem += "_";
        }
        String ending = "." + safe(table) + ".csv";
        String name = stem + ending;
        for (int copy = 2; !taken.add(name.toLowerCase(Locale.ROOT)); copy++) {
            name = stem + "-" + copy + ending;
        }
        return name;
    }

    private static String safe(String name) {
        String ascii = Normalizer.normalize(name, Normalizer.Form.NFKD)
                .replaceAll("\\p{M}", "")
                .replaceAll("[^A-Za-z0-9_-]+|^-", "_");
        return ascii.isEmpty() ? "_" : ascii.substring(0, Math.min(ascii.length(), LONGEST_PART));
    }
}
