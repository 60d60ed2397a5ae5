package dev.redoubt.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FormatTest {
    @TempDir
    private Path folder;

    @ParameterizedTest
    @CsvSource({"UTF-8, false", "UTF-8, true", "UTF-16LE, true", "windows-1252, false"})
    void aFileKeepsItsEncodingAndLineEnds(Charset charset, boolean mark) throws IOException {
        String start = mark ? "\uFEFF" : "";
        byte[] messy = (start + "model m\r\nparam t=5 µs // café").getBytes(charset);
        Path file = Files.write(folder.resolve("m.rdt"), messy);
        Invocation.of("format", "--check", file).expect(1);
        assertThat(file).hasBinaryContent(messy);
        Invocation.of("format", file).expect(0);
        assertThat(file).hasBinaryContent((start + "model m\r\n\r\nparam t = 5 µs // café\r\n").getBytes(charset));
        Invocation.of("format", "--check", file).expect(0);
    }

    @Test
    void aFileWithASyntaxErrorIsLeftAloneAndTheOthersAreFormatted() throws IOException {
        String broken = "model m param a=1 application x { task } param b=2";
        Path first = Files.writeString(folder.resolve("first.rdt"), broken);
        Path second = Files.writeString(folder.resolve("second.rdt"), "model m param a=unknown");
        Invocation.of("format", first, second).expect(2);
        assertThat(Files.readString(first)).isEqualTo(broken);
        assertThat(Files.readString(second)).isEqualTo("model m\n\nparam a = unknown\n");
    }
}
