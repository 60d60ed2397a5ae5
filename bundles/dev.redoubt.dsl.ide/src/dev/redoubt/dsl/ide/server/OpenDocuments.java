package dev.redoubt.dsl.ide.server;

import dev.redoubt.dsl.ide.Source;
import dev.redoubt.dsl.ide.Workspace;
import java.io.IOException;
import java.net.URI;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;

/** The client's open documents and folders. Only the server's one worker thread uses it. */
final class OpenDocuments {
    private final Map<String, String> texts = new LinkedHashMap<>();
    private final List<Path> folders = new ArrayList<>();

    void addFolder(String uri) {
        folders.add(pathOf(uri));
    }

    void put(String uri, String text) {
        texts.put(uri, text);
    }

    void remove(String uri) {
        texts.remove(uri);
    }

    List<String> open() {
        return List.copyOf(texts.keySet());
    }

    /** A fresh view, since files on disk may have changed without the client saying so. */
    Workspace workspace() {
        Map<Path, String> byPath = new HashMap<>();
        texts.forEach((uri, text) -> byPath.put(pathOf(uri), text));
        return new Workspace(byPath);
    }

    Source source(String uri) {
        return workspace().source(pathOf(uri));
    }

    /** The client's own spelling of a file's URI if it is open. */
    String uriOf(Path file) {
        return texts.keySet().stream()
                .filter(uri -> pathOf(uri).equals(file))
                .findFirst()
                .orElse(file.toUri().toString());
    }

    /** The open models, and those in the folders outside hidden ones. */
    Set<Path> models() throws IOException {
        Set<Path> models =
                new TreeSet<>(texts.keySet().stream().map(OpenDocuments::pathOf).toList());
        for (Path folder : folders) {
            Files.walkFileTree(folder, new SimpleFileVisitor<>() {
                @Override
                public FileVisitResult preVisitDirectory(Path inner, BasicFileAttributes attributes) {
                    boolean hidden = !inner.equals(folder)
                            && inner.getFileName().toString().startsWith(".");
                    return hidden ? FileVisitResult.SKIP_SUBTREE : FileVisitResult.CONTINUE;
                }

                @Override
                public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
                    if (file.toString().endsWith(".rdt")) {
                        models.add(file);
                    }
                    return FileVisitResult.CONTINUE;
                }

                @Override
                public FileVisitResult visitFileFailed(Path file, IOException fault) {
                    return FileVisitResult.CONTINUE;
                }
            });
        }
        return models;
    }

    /** A document that is no file yet gets a name in the working folder. */
    static Path pathOf(String uri) {
        Path path = uri.startsWith("file:")
                ? Path.of(URI.create(URI.create(uri.replace(" ", "%20")).toASCIIString()))
                : Path.of(uri.replaceAll("\\W", "-"));
        return path.toAbsolutePath().normalize();
    }
}
