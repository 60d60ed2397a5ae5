package dev.redoubt.core.format;

import java.util.Locale;

/** Makes users' text safe to print on a terminal, where control characters would act instead of show. */
public final class Printable {
    private Printable() {}

    /** The text with each control character, line ends included, written as a Unicode escape. */
    public static String of(String text) {
        StringBuilder result = new StringBuilder(text.length());
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            boolean reordersText = (c >= 0x202A && c <= 0x202E) || (c >= 0x2066 && c <= 0x2069);
            if (Character.isISOControl(c) || reordersText) {
                result.append(String.format(Locale.ROOT, "\\u%04X", (int) c));
            } else {
                result.append(c);
            }
        }
        return result.toString();
    }
}
