package dev.redoubt.core.table;

import dev.redoubt.core.diagnostic.BadInputException;
import dev.redoubt.core.diagnostic.Diagnostic;
import dev.redoubt.core.diagnostic.Lines;
import dev.redoubt.core.diagnostic.Place;
import dev.redoubt.core.file.TextFile;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.StandardCharsets;
import java.util.regex.Pattern;

/** Decodes data files. Unlike models they come from other programs, in any code page and sometimes in two at once. */
final class EncodingDetector {
    private static final String ADVICE = "save the file as UTF-8, or name its encoding with --encoding";
    /** A character of several bytes in UTF-8, as it reads in ISO 8859-1. */
    private static final Pattern SEQUENCE = Pattern.compile("[\\xC2-\\xDF][\\x80-\\xBF]|[\\xE0-\\xEF][\\x80-\\xBF]{2}");

    private EncodingDetector() {}

    static TextFile given(String name, byte[] bytes, Charset charset) {
        requireValid(name, bytes, charset, "a byte here is not " + charset.name());
        String text = new String(bytes, charset);
        boolean marked = text.startsWith("\uFEFF");
        return new TextFile(name, marked ? text.substring(1) : text, charset, marked);
    }

    static TextFile detected(String name, byte[] bytes) {
        String raw = new String(bytes, StandardCharsets.ISO_8859_1);
        // Read as Windows-1252, a file that is UTF-8 but for one byte would spell the same name in two ways.
        if (raw.indexOf('\0') < 0) {
            if (SEQUENCE.matcher(raw).find()) {
                requireValid(
                        name,
                        bytes,
                        StandardCharsets.UTF_8,
                        "a byte here is not UTF-8, though others are: correct it, or " + ADVICE);
            } else if (!raw.startsWith("\u00FF\u00FE") && !raw.startsWith("\u00FE\u00FF")) {
                requireValid(
                        name,
                        bytes,
                        Charset.forName("windows-1252"),
                        "a byte here is neither UTF-8 nor Windows-1252: " + ADVICE);
            }
        }
        return TextFile.decode(name, bytes);
    }

    private static void requireValid(String name, byte[] bytes, Charset charset, String message) {
        CharsetDecoder decoder = charset.newDecoder();
        CharBuffer valid = CharBuffer.allocate((int) Math.ceil(bytes.length * (double) decoder.maxCharsPerByte()));
        if (decoder.decode(ByteBuffer.wrap(bytes), valid, true).isError()) {
            Place place = new Lines(name, new String(bytes, charset)).place(valid.position(), 1);
            throw new BadInputException(Diagnostic.error(place, message, TableFile.CODE));
        }
    }
}
