import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.zip.CRC32;

/** Prints a checksum of the sources below a folder, for the Windows launcher, which has no tool for it. */
public final class Fingerprint {
    private Fingerprint() {}

    public static void main(String[] arguments) throws IOException {
        Set<Path> files = new TreeSet<>();
        for (String part : List.of("pom.xml", "targetplatform", "bundles", "features", "releng", "examples")) {
            Files.walkFileTree(Path.of(arguments[0], part), new SimpleFileVisitor<>() {
                @Override
                public FileVisitResult preVisitDirectory(Path folder, BasicFileAttributes attributes) {
                    boolean generated = folder.endsWith("target") || folder.endsWith("src-gen");
                    return generated ? FileVisitResult.SKIP_SUBTREE : FileVisitResult.CONTINUE;
                }

                @Override
                public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
                    files.add(file);
                    return FileVisitResult.CONTINUE;
                }
            });
        }
        CRC32 checksum = new CRC32();
        for (Path file : files) {
            checksum.update(file.toString().getBytes(StandardCharsets.UTF_8));
            checksum.update(Files.readAllBytes(file));
        }
        System.out.println(checksum.getValue());
    }
}
