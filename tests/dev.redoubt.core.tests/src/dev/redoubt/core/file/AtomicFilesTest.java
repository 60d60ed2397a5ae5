package dev.redoubt.core.file;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AtomicFilesTest {
    @Test
    void abandoningAWriteLeavesTheOldFileAlone(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve("results.json"), "old");
        assertThatIOException()
                .isThrownBy(() -> AtomicFiles.writeText(file, out -> {
                    assertThat(folder.toFile().list()).hasSize(2);
                    AtomicFiles.abandon();
                    assertThat(folder.toFile().list()).containsExactly("results.json");
                }));
        assertThat(file).hasContent("old");
    }
}
