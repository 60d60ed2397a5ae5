package dev.redoubt.core.file;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;

/** Writes files so that a reader, or a crash, finds either the old content or the whole new one. */
public final class AtomicFiles {
    private static final Set<Path> DRAFTS = ConcurrentHashMap.newKeySet();

    private AtomicFiles() {}

    /** Removes what is half written, for a process that is about to end without waiting for it. */
    public static void abandon() {
        DRAFTS.forEach(draft -> draft.toFile().delete());
    }

    /** Replaces or creates a file. An existing file keeps its permissions, and a symbolic link stays a link. */
    public static void write(Path file, byte[] content) throws IOException {
        replace(file, out -> out.write(content));
    }

    /** The same for UTF-8 text that is too long to hold. */
    public static void writeText(Path file, Content<Writer> text) throws IOException {
        replace(file, out -> {
            Writer writer = new BufferedWriter(new OutputStreamWriter(out, StandardCharsets.UTF_8));
            text.writeTo(writer);
            writer.flush();
        });
    }

    /** What goes into a file. */
    public interface Content<T> {
        void writeTo(T out) throws IOException;
    }

    private static void replace(Path file, Content<OutputStream> content) throws IOException {
        boolean exists = Files.exists(file);
        Path target = exists ? file.toRealPath() : file;
        Path draft = target.resolveSibling(".redoubt-" + UUID.randomUUID() + ".tmp");
        DRAFTS.add(draft);
        try {
            try (OutputStream out = Files.newOutputStream(draft, StandardOpenOption.CREATE_NEW)) {
                content.writeTo(out);
            }
            if (exists && Files.getFileAttributeView(target, PosixFileAttributeView.class) != null) {
                Files.setPosixFilePermissions(draft, Files.getPosixFilePermissions(target));
            }
            Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            DRAFTS.remove(draft);
            Files.deleteIfExists(draft);
        }
    }
}
