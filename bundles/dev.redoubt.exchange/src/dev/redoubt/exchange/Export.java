package dev.redoubt.exchange;

import dev.redoubt.core.file.AtomicFiles;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/**
 * What an export made.
 *
 * @param documents at least one; the first is the one to print
 * @param notes sentences on what it left out or assumed
 */
public record Export(List<Document> documents, List<String> notes) {
    public Export {
        documents = List.copyOf(documents);
        notes = List.copyOf(notes);
    }

    /** The text of a file, and a plain name for it. */
    public record Document(String fileName, String text) {}

    /** Writes every document into a folder, which is made if need be, and returns the files. */
    public List<Path> writeTo(Path folder) throws IOException {
        Path existing = Files.isDirectory(folder) ? folder : Files.createDirectories(folder);
        List<Path> files = new ArrayList<>();
        for (Document document : documents) {
            AtomicFiles.write(
                    existing.resolve(document.fileName()), document.text().getBytes(StandardCharsets.UTF_8));
            files.add(folder.resolve(document.fileName()));
        }
        return files;
    }
}
