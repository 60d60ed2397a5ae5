package dev.redoubt.analysis.study;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileLock;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.Arrays;
import java.util.Optional;
import java.util.zip.CRC32;

/**
 * The finished points of one study, in a file that is named after all that they depend on. Memory holds only where each
 * is. A record is a point's number, its length, its checksum and its bytes, so one that a crash cut short is
 * recognised.
 */
final class Journal {
    private static final String SUFFIX = ".study";
    private static final int HEADER = 3 * Integer.BYTES;
    private static final Duration ABANDONED = Duration.ofDays(30);

    private final Path path;
    private final RandomAccessFile file;
    private final Optional<FileLock> lock;
    private final long[] offsets;
    private long end;

    private Journal(Path path, RandomAccessFile file, Optional<FileLock> lock, int points) throws IOException {
        this.path = path;
        this.lock = lock;
        this.file = file;
        offsets = new long[points];
        Arrays.fill(offsets, -1);
        recover();
    }

    /** Where the folder cannot be written, or the same study is running, a temporary file serves instead. */
    static Journal open(Optional<Path> folder, String fingerprint, int points) {
        try {
            Path named = folder.orElseGet(Journal::cache).resolve(".redoubt-" + fingerprint + SUFFIX);
            Optional<Journal> claimed = claim(named, points);
            if (claimed.isPresent()) {
                return claimed.get();
            }
            Path temporary = Files.createTempFile("redoubt-", SUFFIX);
            Journal journal =
                    new Journal(temporary, new RandomAccessFile(temporary.toFile(), "rw"), Optional.empty(), points);
            journal.drop();
            return journal;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    synchronized boolean has(int point) {
        return offsets[point] >= 0;
    }

    /** Adds a point, or replaces it. */
    synchronized void put(int point, byte[] encoded) {
        ByteBuffer record = ByteBuffer.allocate(HEADER + encoded.length);
        record.putInt(point).putInt(encoded.length).putInt(checksum(point, encoded));
        try {
            file.seek(end);
            file.write(record.put(encoded).array());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        offsets[point] = end;
        end += record.capacity();
    }

    Point get(int point, boolean withTables) {
        return PointCodec.decode(bytesOf(point), withTables);
    }

    /** Whether a point was stored before results listed their omissions. */
    boolean isFormer(int point) {
        return PointCodec.isFormer(bytesOf(point));
    }

    /** Lets a point count as missing. */
    synchronized void forget(int point) {
        offsets[point] = -1;
    }

    /** Lets another run take over the file, which this one can still read. */
    synchronized void release() {
        try {
            if (lock.isPresent()) {
                lock.get().release();
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Removes the file from its folder. It stays readable for as long as this object is in use. */
    void drop() {
        if (!path.toFile().delete()) {
            path.toFile().deleteOnExit(); // Windows deletes no open file
        }
    }

    private synchronized byte[] bytesOf(int point) {
        try {
            byte[] encoded = new byte[header(offsets[point]).getInt(Integer.BYTES)];
            file.readFully(encoded);
            return encoded;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private ByteBuffer header(long offset) throws IOException {
        byte[] header = new byte[HEADER];
        file.seek(offset);
        file.readFully(header);
        return ByteBuffer.wrap(header);
    }

    private void recover() throws IOException {
        long size = file.length();
        while (end + HEADER <= size) {
            ByteBuffer header = header(end);
            int point = header.getInt();
            int length = header.getInt();
            if (point < 0 || point >= offsets.length || length <= 0 || length > size - end - HEADER) {
                break;
            }
            byte[] encoded = new byte[length];
            file.readFully(encoded);
            if (checksum(point, encoded) != header.getInt()) {
                break;
            }
            offsets[point] = end;
            end += HEADER + length;
        }
        file.setLength(end);
    }

    private static int checksum(int point, byte[] encoded) {
        CRC32 sum = new CRC32();
        sum.update(encoded);
        return (int) sum.getValue() ^ point;
    }

    private static Optional<Journal> claim(Path named, int points) {
        try {
            Path folder = named.toAbsolutePath().resolveSibling("");
            if (!Files.isDirectory(folder)) {
                Files.createDirectories(folder);
            }
            clear(folder, named);
            RandomAccessFile file = new RandomAccessFile(named.toFile(), "rw");
            Optional<FileLock> lock = lock(file);
            if (lock.isPresent()) {
                return Optional.of(new Journal(named, file, lock, points));
            }
            file.close();
            return Optional.empty();
        } catch (IOException e) {
            return Optional.empty();
        }
    }

    private static Optional<FileLock> lock(RandomAccessFile file) throws IOException {
        try {
            return Optional.ofNullable(file.getChannel().tryLock());
        } catch (OverlappingFileLockException e) {
            return Optional.empty(); // another run in this program has it
        }
    }

    /** Deletes journals that nobody came back to. */
    private static void clear(Path folder, Path wanted) throws IOException {
        try (DirectoryStream<Path> journals = Files.newDirectoryStream(folder, ".redoubt-*" + SUFFIX)) {
            for (Path journal : journals) {
                if (!journal.endsWith(wanted.getFileName())
                        && Files.getLastModifiedTime(journal)
                                .toInstant()
                                .isBefore(Instant.now().minus(ABANDONED))) {
                    Files.deleteIfExists(journal);
                }
            }
        }
    }

    private static Path cache() {
        return Optional.ofNullable(System.getenv("XDG_CACHE_HOME"))
                .filter(folder -> !folder.isEmpty())
                .map(Path::of)
                .orElse(Path.of(System.getProperty("user.home"), ".cache"))
                .resolve("redoubt");
    }
}
