package dev.redoubt.compatibility;

import com.google.gson.JsonParser;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** A study that a release began and that was stopped: its journal, and the results that it would have ended with. */
record SavedStudy(Release release) {
    static final String RESUMED = "earlier run that did not end";

    private static final String JOURNAL = ".study";

    Path folder() {
        return release.folder().resolve("study");
    }

    Path journalIn(Path folder) throws IOException {
        return Release.filesIn(folder, JOURNAL).get(0);
    }

    void save(Path scratch) throws IOException {
        Path stopped = scratch.resolve("stopped");
        stop(stopped).expect(3);
        Files.createDirectories(folder());
        Path journal = journalIn(stopped);
        Files.copy(journal, folder().resolve(journal.getFileName()));
        Files.writeString(
                folder().resolve("results.json"),
                run(scratch.resolve("whole")).expect(0).out());
    }

    /** Runs until a point is in the journal, and then acts as Ctrl-C does. */
    Invocation stop(Path out) {
        return Invocation.interruptedWhen(
                () -> Stream.ofNullable(out.toFile().listFiles())
                        .flatMap(Stream::of)
                        .filter(file -> file.getName().endsWith(JOURNAL))
                        .mapToLong(File::length)
                        .anyMatch(length -> length > 0),
                command(out));
    }

    Invocation run(Path out) {
        return Invocation.of(command(out));
    }

    /** What the results of a run lack of the stored ones. */
    List<String> breaks(Invocation run) throws IOException {
        return Results.breaks(listing(Files.readString(folder().resolve("results.json"))), listing(run.out()));
    }

    private static Listing listing(String json) {
        return Results.withPoints(JsonParser.parseString(json).getAsJsonObject());
    }

    private Object[] command(Path out) {
        return new Object[] {"run", release.inputs().resolve("study.rdt"), "--json", "--threads", 1, "--out", out};
    }
}
