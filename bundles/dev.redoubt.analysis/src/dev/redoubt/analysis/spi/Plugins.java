package dev.redoubt.analysis.spi;

import dev.redoubt.core.diagnostic.BadInputException;
import dev.redoubt.core.diagnostic.Diagnostic;
import dev.redoubt.core.diagnostic.Place;
import dev.redoubt.core.file.FileErrors;
import dev.redoubt.core.file.Sha256;
import dev.redoubt.core.result.Run;
import dev.redoubt.model.check.Code;
import dev.redoubt.software.NoAnswerException;
import dev.redoubt.software.injection.Subject;
import dev.redoubt.software.injection.Subjects;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/** The subjects that campaigns can run: the sorting system, and those that the user, never a model, has plugged in. */
public final class Plugins {
    /** The subject that needs no plug-in. */
    public static final String SORTING = "sorting";

    private final Map<String, Subject<?, ?>> subjects = new TreeMap<>(Map.of(SORTING, Subjects.sorting()));
    private final List<Run.Input> inputs = new ArrayList<>();

    /**
     * Loads jars or folders of classes.
     *
     * @throws BadInputException if one has no usable subject, or a name is taken
     */
    public Plugins(List<Path> plugins) {
        for (Path plugin : plugins) {
            try {
                List<Subject<?, ?>> loaded = Subjects.load(plugin);
                loaded.forEach(subject -> add(subject, plugin));
                List<String> names = loaded.stream().map(Subject::name).toList();
                inputs.add(new Run.Input(
                        plugin.toString(),
                        digest(plugin),
                        "A plug-in with the subjects " + String.join(", ", names) + ".\n"));
            } catch (NoAnswerException e) {
                throw refusal(plugin, e.getMessage(), "bad-plugin");
            } catch (IOException e) {
                throw refusal(plugin, "it cannot be read: " + FileErrors.describe(e), "bad-plugin");
            }
        }
    }

    /** The plug-ins as files that results depend on, so that a report names them and a study notices a change. */
    public List<Run.Input> inputs() {
        return List.copyOf(inputs);
    }

    /** Of a jar, or of a folder's class files in the order of their names. */
    private static String digest(Path plugin) throws IOException {
        try (Stream<Path> files = Files.walk(plugin, FileVisitOption.FOLLOW_LINKS)) {
            MessageDigest digest = Sha256.start();
            for (Path file : files.filter(Files::isRegularFile).sorted().toList()) {
                if (file.equals(plugin) || file.toString().endsWith(".class")) {
                    digest.update(Files.readAllBytes(file));
                }
            }
            return HexFormat.of().formatHex(digest.digest());
        } catch (UncheckedIOException e) {
            throw new IOException(e.getMessage(), e);
        }
    }

    /** The subject of a name.
     *
     * @throws NoAnswerException if there is none
     */
    public Subject<?, ?> subject(String name) {
        Subject<?, ?> subject = subjects.get(name);
        if (subject == null) {
            throw new NoAnswerException(
                    "There is no subject '" + name + "', only " + String.join(", ", subjects.keySet())
                            + ". A model never loads code: run it with 'redoubt run --plugin JAR'.");
        }
        return subject;
    }

    private void add(Subject<?, ?> subject, Path plugin) {
        if (subjects.putIfAbsent(subject.name(), subject) != null) {
            throw refusal(
                    plugin, "there is already a subject named '" + subject.name() + "'", Code.DUPLICATE_NAME.id());
        }
    }

    private static BadInputException refusal(Path plugin, String message, String code) {
        return new BadInputException(Diagnostic.error(Place.of(plugin.toString()), message, code));
    }
}
