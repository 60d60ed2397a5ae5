package dev.redoubt.core.file;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.redoubt.core.diagnostic.BadInputException;
import dev.redoubt.core.diagnostic.Diagnostic;
import dev.redoubt.core.diagnostic.Lines;
import dev.redoubt.core.diagnostic.Place;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;

/**
 * A text file, decoded in the one place that does so: UTF-8, UTF-16 or Windows-1252, with or without a byte-order mark.
 *
 * @param name the file as the user named it
 * @param text the content without a byte-order mark, line ends untouched
 */
public record TextFile(String name, String text, Charset charset, boolean byteOrderMark) {
    private static final Charset WINDOWS_1252 = Charset.forName("windows-1252");
    private static final String MARK = "\uFEFF";
    private static final int MEBIBYTE = 1 << 20;

    /** Text that is already in memory. */
    public static TextFile of(String name, String text) {
        return new TextFile(name, text, UTF_8, false);
    }

    /**
     * Reads a file of at most the given size.
     *
     * @throws BadInputException if it is missing, unreadable, too large or not text
     */
    public static TextFile read(Path file, int mostMebibytes) {
        return decode(file.toString(), bytes(file, mostMebibytes));
    }

    public static byte[] bytes(Path file, int mostMebibytes) {
        String name = file.toString();
        if (Files.isDirectory(file)) {
            throw refusal(name, "this is a folder, not a file", "unreadable-file");
        }
        try (InputStream in = Files.newInputStream(file)) {
            return bytes(name, in, mostMebibytes);
        } catch (IOException e) {
            throw refusal(name, "cannot read the file: " + FileErrors.describe(e), "unreadable-file");
        }
    }

    /**
     * Reads a stream of at most the given size.
     *
     * @throws BadInputException if it is too large or not text
     */
    public static TextFile read(String name, InputStream in, int mostMebibytes) throws IOException {
        return decode(name, bytes(name, in, mostMebibytes));
    }

    public static byte[] bytes(String name, InputStream in, int mostMebibytes) throws IOException {
        byte[] bytes = in.readNBytes(mostMebibytes * MEBIBYTE + 1);
        if (bytes.length > mostMebibytes * MEBIBYTE) {
            throw refusal(name, "the file is larger than the limit of " + mostMebibytes + " MiB", "too-large");
        }
        return bytes;
    }

    /**
     * Decodes a file's bytes.
     *
     * @throws BadInputException if they are not text
     */
    public static TextFile decode(String name, byte[] bytes) {
        Optional<Charset> marked = markedCharset(bytes);
        Charset charset = marked.orElseGet(() -> unmarkedCharset(bytes));
        Optional<String> decoded = strictly(bytes, charset);
        if (decoded.isEmpty() && marked.isEmpty() && charset.equals(UTF_8)) {
            charset = WINDOWS_1252;
            decoded = strictly(bytes, charset);
        }
        String text = decoded.filter(content -> content.indexOf('\0') < 0)
                .orElseThrow(() -> refusal(
                        name, "the file is binary or damaged: it is not UTF-8, UTF-16 or Windows-1252", "not-text"));
        return new TextFile(name, marked.isPresent() ? text.substring(1) : text, charset, marked.isPresent());
    }

    /** Other text in this file's encoding. */
    public byte[] encode(String content) {
        return ((byteOrderMark ? MARK : "") + content).getBytes(charset);
    }

    /** The SHA-256 digest of the file's bytes, in hexadecimal. */
    public String sha256() {
        return Sha256.of(encode(text));
    }

    /** The lines of the text, for pointing at places in it. Each call builds the index anew. */
    public Lines lines() {
        return new Lines(name, text);
    }

    private static Optional<Charset> markedCharset(byte[] bytes) {
        for (Charset charset : new Charset[] {UTF_8, UTF_16LE, UTF_16BE}) {
            byte[] mark = MARK.getBytes(charset);
            if (bytes.length >= mark.length
                    && ByteBuffer.wrap(bytes, 0, mark.length).equals(ByteBuffer.wrap(mark))) {
                return Optional.of(charset);
            }
        }
        return Optional.empty();
    }

    /** In UTF-16, every ASCII character has a zero byte, always on the same side. No other text has zero bytes. */
    private static Charset unmarkedCharset(byte[] bytes) {
        int[] zeros = new int[2];
        for (int i = 0; i < bytes.length; i++) {
            zeros[i % 2] += bytes[i] == 0 ? 1 : 0;
        }
        if (Math.max(zeros[0], zeros[1]) * 8L <= bytes.length) {
            return UTF_8;
        }
        return zeros[1] > zeros[0] ? UTF_16LE : UTF_16BE;
    }

    private static Optional<String> strictly(byte[] bytes, Charset charset) {
        try {
            return Optional.of(
                    charset.newDecoder().decode(ByteBuffer.wrap(bytes)).toString());
        } catch (CharacterCodingException e) {
            return Optional.empty();
        }
    }

    private static BadInputException refusal(String name, String message, String code) {
        return new BadInputException(Diagnostic.error(Place.of(name), message, code));
    }
}
