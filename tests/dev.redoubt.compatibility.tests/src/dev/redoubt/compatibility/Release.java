package dev.redoubt.compatibility;

import java.io.IOException;
import java.lang.module.ModuleDescriptor.Version;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** The folder that holds what one release promised, named for its version. */
record Release(Path folder) {
    static final Path ROOT = Path.of(System.getProperty("redoubt.root"));
    static final Path RELEASES = ROOT.resolve("tests/dev.redoubt.compatibility.tests/releases");

    /** Oldest first. */
    static List<Release> all() throws IOException {
        return filesIn(RELEASES, "").stream()
                .filter(Files::isDirectory)
                .map(Release::new)
                .sorted(Comparator.comparing(release -> Version.parse(release.version())))
                .toList();
    }

    /** The version under test. It is asked for, since the constant would be compiled into this class. */
    static String currentVersion() {
        return Invocation.of("--version").expect(0).out().strip().replace("redoubt ", "");
    }

    static List<Path> filesIn(Path folder, String ending) throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            return files.filter(file -> file.toString().endsWith(ending))
                    .sorted()
                    .toList();
        }
    }

    static void copy(Path from, Path to) throws IOException {
        if (Files.isDirectory(from)) {
            Files.createDirectories(to);
            for (Path file : filesIn(from, "")) {
                copy(file, to.resolve(file.getFileName()));
            }
        } else {
            Files.copy(from, to, StandardCopyOption.REPLACE_EXISTING);
        }
    }

    String version() {
        return folder.getFileName().toString();
    }

    Path inputs() {
        return folder.resolve("inputs");
    }

    Path file(String listing) {
        return folder.resolve(listing + ".txt");
    }

    Listing listing(String name) throws IOException {
        return Listing.read(file(name));
    }

    @Override
    public String toString() {
        return version();
    }
}
