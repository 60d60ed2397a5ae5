package dev.redoubt.compatibility;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Writes the folder of the version under test. It runs only when it is named; CONTRIBUTING.md has the command. */
class FreezeRelease {
    /** Settings that make the examples quick to run, and leave the keys of their results as they are. */
    private static final Map<String, String> CHEAPER = Map.of(
            "precision [\\d.]+ %", "precision 25 %",
            "samples \\d+", "samples 40",
            "trials \\d+", "trials 2000",
            "replay \\d+ times", "replay 5000 times",
            "param missions = \\d+", "param missions = 200");

    @Test
    void freeze(@TempDir Path scratch) throws IOException {
        Release release = new Release(Release.RELEASES.resolve(Release.currentVersion()));
        if (Files.exists(release.file("api"))) {
            throw new IllegalStateException(release + " is frozen already; a new release needs a new version");
        }
        if (!Files.exists(release.inputs())) {
            List<Release> earlier = Release.all();
            Release.copy(earlier.get(earlier.size() - 1).inputs(), release.inputs());
        }
        copyExamples(release.inputs());
        int count = 0;
        for (StoredRun run : StoredRun.of(release)) {
            if (!Files.exists(run.file())) {
                Path own = Files.createDirectory(scratch.resolve("run" + count++));
                Results.promised(run.invoke(own), StoredRun.out(own)).write(run.file());
            }
        }
        new SavedStudy(release).save(scratch);
        Names.refused(Names.keywords(), scratch).write(release.file("names"));
        Metamodels.current().write(release.file("metamodels"));
        Diagrams.of(Diagrams.VIEWPOINT).write(release.file("diagrams"));
        Commands.current().write(release.file("commands"));
        JavaApi.of(Release.ROOT.resolve("bundles")).write(release.file("api"));
    }

    private static void copyExamples(Path inputs) throws IOException {
        Path examples = Release.ROOT.resolve("examples");
        Release.copy(examples.resolve("plugin"), inputs.resolve("plugin"));
        for (Path file : Release.filesIn(examples, "")) {
            if (Files.isRegularFile(file)) {
                Release.copy(file, inputs.resolve(file.getFileName()));
            }
        }
        for (Path example : Release.filesIn(examples, ".rdt")) {
            Path model = inputs.resolve(example.getFileName());
            String text = Files.readString(model);
            for (Map.Entry<String, String> setting : CHEAPER.entrySet()) {
                text = text.replaceAll(setting.getKey(), setting.getValue());
            }
            Files.writeString(model, text);
            Files.writeString(
                    inputs.resolve(model.getFileName().toString().replace(".rdt", ".xmi")),
                    Invocation.of("export", model, "--to", "xmi").expect(0).out());
        }
    }
}
