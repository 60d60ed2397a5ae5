package dev.redoubt.exchange.internal;

import dev.redoubt.core.diagnostic.BadInputException;
import dev.redoubt.core.file.TextFile;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The tokens of a DOT file, one ahead. */
final class DotTokens {
    static final String CODE = "bad-dot";

    private static final Pattern BLANK = Pattern.compile("[\\s\\h\\x1A]+|(//|#)[^\\r\\n]*");
    /** Unlike Graphviz, this takes an exponent to belong to its number. */
    private static final Pattern BARE =
            Pattern.compile("-?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d+)?(?![\\w.])|[\\w.[^\\x00-\\x7F]&&[^\\h]]+");

    private final TextFile file;
    private final String text;
    private final Matcher blank;
    private final Matcher bare;
    private int at;
    private SourceToken next = new SourceToken("", 0);
    private Kind kind = Kind.END;

    private enum Kind {
        SIGN,
        BARE,
        QUOTED,
        END
    }

    DotTokens(TextFile file) {
        this.file = file;
        text = file.text();
        blank = BLANK.matcher(text);
        bare = BARE.matcher(text);
        advance();
    }

    /** Whether the next token is this sign or keyword. A quoted one is neither. */
    boolean sees(String token) {
        return kind != Kind.QUOTED && next.is(token);
    }

    boolean takes(String token) {
        boolean seen = sees(token);
        if (seen) {
            advance();
        }
        return seen;
    }

    void expect(String token) {
        if (!takes(token)) {
            throw unexpected("'" + token + "'");
        }
    }

    boolean atEnd() {
        return kind == Kind.END;
    }

    SourceToken peek() {
        return next;
    }

    /** A name or a value; quoted parts may be joined by a plus. */
    SourceToken value(String what) {
        if (kind != Kind.BARE && kind != Kind.QUOTED) {
            throw unexpected(what);
        }
        SourceToken first = next;
        StringBuilder joined = new StringBuilder(first.text());
        advance();
        while (takes("+")) {
            if (kind != Kind.QUOTED) {
                throw unexpected("a quoted text");
            }
            joined.append(next.text());
            advance();
        }
        return new SourceToken(joined.toString(), first.offset());
    }

    BadInputException unexpected(String what) {
        SourceToken place = atEnd() ? new SourceToken("", text.stripTrailing().length()) : next;
        return place.fault(file, "expected " + what + (atEnd() ? ", but the file ends" : ""), CODE);
    }

    private void advance() {
        skipBlanks();
        int start = at;
        if (at == text.length()) {
            set(Kind.END, "", start);
        } else if (text.charAt(at) == '"') {
            set(Kind.QUOTED, quoted(), start + 1);
        } else if (text.charAt(at) == '<') {
            set(Kind.QUOTED, markup(), start + 1);
        } else if (bare.region(at, text.length()).lookingAt()) {
            at = bare.end();
            set(Kind.BARE, bare.group(), start);
        } else {
            at += text.startsWith("->", at) || text.startsWith("--", at) ? 2 : 1;
            set(Kind.SIGN, text.substring(start, at), start);
        }
    }

    private void set(Kind found, String token, int offset) {
        kind = found;
        next = new SourceToken(token, offset);
    }

    private void skipBlanks() {
        while (true) {
            if (text.startsWith("/*", at)) {
                int end = text.indexOf("*/", at + 2);
                if (end < 0) {
                    throw new SourceToken("/*", at).fault(file, "this comment is not closed", CODE);
                }
                at = end + 2;
            } else if (blank.region(at, text.length()).lookingAt()) {
                at = blank.end();
            } else {
                return;
            }
        }
    }

    private String quoted() {
        StringBuilder content = new StringBuilder();
        for (int i = at + 1; i < text.length(); i++) {
            if (text.charAt(i) == '"') {
                at = i + 1;
                return content.toString();
            } else if (text.startsWith("\\\"", i) || text.startsWith("\\\\", i)) {
                content.append(text.charAt(++i));
            } else if (text.startsWith("\\\n", i) || text.startsWith("\\\r", i)) {
                i += text.startsWith("\\\r\n", i) ? 2 : 1;
            } else {
                content.append(text.charAt(i));
            }
        }
        throw new SourceToken("\"", at).fault(file, "this quotation mark is not closed", CODE);
    }

    private String markup() {
        int start = at;
        for (int depth = 0; at < text.length(); ) {
            char c = text.charAt(at++);
            depth += c == '<' ? 1 : c == '>' ? -1 : 0;
            if (depth == 0) {
                return text.substring(start + 1, at - 1);
            }
        }
        throw new SourceToken("<", start).fault(file, "this '<' is not closed", CODE);
    }
}
