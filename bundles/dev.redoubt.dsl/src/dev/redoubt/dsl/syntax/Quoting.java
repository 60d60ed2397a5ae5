package dev.redoubt.dsl.syntax;

import dev.redoubt.core.format.NameToken;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** How names are written: bare when they are plain words, otherwise in quotes with escapes. */
public final class Quoting {
    private static final Pattern ESCAPE = Pattern.compile("\\\\(u[0-9A-Fa-f]{4}|.)", Pattern.DOTALL);

    private Quoting() {}

    /** The token for a name. */
    public static String write(String name) {
        return NameToken.of(name);
    }

    /** The name that a token stands for. */
    static String read(String token) {
        if (token.length() < 2 || !token.startsWith("\"")) {
            return token;
        }
        return ESCAPE.matcher(token.substring(1, token.length() - 1))
                .replaceAll(escape -> Matcher.quoteReplacement(unescape(escape.group(1))));
    }

    private static String unescape(String code) {
        return switch (code) {
            case "\\", "\"" -> code;
            case "n" -> "\n";
            case "r" -> "\r";
            case "t" -> "\t";
            default -> {
                if (code.length() != "u0000".length()) {
                    throw new IllegalArgumentException("unknown escape '\\" + code + "'; write '\\\\' for a backslash");
                }
                yield String.valueOf((char) Integer.parseInt(code.substring(1), 16));
            }
        };
    }
}
