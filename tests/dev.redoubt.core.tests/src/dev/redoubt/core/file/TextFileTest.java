package dev.redoubt.core.file;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.redoubt.core.diagnostic.Diagnostic;
import dev.redoubt.core.diagnostic.Lines;
import dev.redoubt.core.diagnostic.Place;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TextFileTest {
    private static final String TEXT = "task café wcet 5 µs // 3 €\r\n";

    @ParameterizedTest
    @CsvSource({
        "UTF-8,false",
        "UTF-8,true",
        "UTF-16LE,false",
        "UTF-16LE,true",
        "UTF-16BE,false",
        "UTF-16BE,true",
        "windows-1252,false"
    })
    void everyEncodingReadsAlikeAndIsWrittenBackUnchanged(String encoding, boolean mark) {
        byte[] bytes = ((mark ? "\uFEFF" : "") + TEXT).getBytes(Charset.forName(encoding));
        TextFile file = TextFile.decode("f", bytes);
        assertThat(file.text()).isEqualTo(TEXT);
        assertThat(file.encode(file.text())).isEqualTo(bytes);
    }

    @Test
    void binaryContentIsRefused() {
        byte[] png = {(byte) 0x89, 'P', 'N', 'G', 13, 10, 26, 10, 0, 0, 0, 13, 'I', 'H', 'D', 'R', 1};
        assertThatThrownBy(() -> TextFile.decode("f", png)).hasMessageContaining("[not-text]");
    }

    @Test
    void missingFilesFoldersAndLargeFilesAreRefused(@TempDir Path folder) throws IOException {
        Path large = Files.writeString(folder.resolve("large"), "x".repeat((1 << 20) + 1));
        assertThatThrownBy(() -> TextFile.read(folder.resolve("none"), 1)).hasMessageContaining("no such file");
        assertThatThrownBy(() -> TextFile.read(folder, 1)).hasMessageContaining("is a folder");
        assertThatThrownBy(() -> TextFile.read(large, 1)).hasMessageContaining("limit of 1 MiB");
    }

    @Test
    void placesAreTheSameWithAnyLineEnds() {
        for (String end : new String[] {"\n", "\r\n", "\r"}) {
            String text = "one" + end + end + "two three" + end;
            Lines lines = new Lines("f", text);
            assertThat(lines.place(text.indexOf("three"), 99)).isEqualTo(new Place("f", 3, 5, 5, "two three"));
            assertThat(lines.separator()).isEqualTo(end);
        }
    }

    @Test
    void theCaretStandsUnderThePlaceAfterTabsAndControlCharacters() {
        Place place = new Lines("f", "\ta\u001b bad").place(4, 3);
        assertThat(Diagnostic.error(place, "no", "code").render())
                .isEqualTo("f:1:5: error: no [code]\n        a\\u001B bad\n                ^~~\n");
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void atomicWritesKeepLinksAndPermissions(@TempDir Path folder) throws IOException {
        Path real = Files.writeString(folder.resolve("real"), "old");
        Files.setPosixFilePermissions(real, PosixFilePermissions.fromString("rw-r-----"));
        Path link = Files.createSymbolicLink(folder.resolve("link"), real);
        AtomicFiles.write(link, "new".getBytes(UTF_8));
        assertThat(link).isSymbolicLink();
        assertThat(real).hasContent("new");
        assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(real)))
                .isEqualTo("rw-r-----");
        assertThat(folder.toFile().list()).containsExactlyInAnyOrder("real", "link");
    }
}
