package dev.redoubt.compatibility;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.tools.ToolProvider;

/**
 * A command on a release's inputs, whose output the release has listed under a name.
 *
 * @param arguments where one names an input it is that file, OUT is an empty folder, and PLUGIN the compiled plug-in
 */
record StoredRun(Release release, String name, List<String> arguments) {
    /** A run of each example as text and as XMI, which share a listing, and the commands of {@code runs.txt}. */
    static List<StoredRun> of(Release release) throws IOException {
        List<StoredRun> runs = new ArrayList<>();
        for (Path xmi : Release.filesIn(release.inputs(), ".xmi")) {
            String name = xmi.getFileName().toString().replace(".xmi", "");
            for (String ending : List.of(".rdt", ".xmi")) {
                runs.add(new StoredRun(release, name, List.of("run", name + ending, "--json", "--out", "OUT")));
            }
        }
        for (String line : Files.readAllLines(release.inputs().resolve("runs.txt"))) {
            if (!line.isBlank() && !line.startsWith("#")) {
                List<String> words = Pattern.compile("'([^']*)'|\\S+")
                        .matcher(line)
                        .results()
                        .map(word -> word.group(1) == null ? word.group() : word.group(1))
                        .toList();
                runs.add(new StoredRun(release, words.get(0).replace(":", ""), words.subList(1, words.size())));
            }
        }
        return runs;
    }

    Path file() {
        return release.file("results/" + name);
    }

    Invocation invoke(Path scratch) throws IOException {
        List<Object> resolved = new ArrayList<>();
        for (String argument : arguments) {
            boolean input = argument.matches("[\\w/-]+\\.[a-z]+");
            resolved.add(
                    switch (argument) {
                        case "OUT" -> out(scratch);
                        case "PLUGIN" -> compilePlugin(scratch.resolve("plugin"));
                        default -> input ? release.inputs().resolve(argument) : argument;
                    });
        }
        return Invocation.of(resolved.toArray());
    }

    /** The folder that OUT stands for. */
    static Path out(Path scratch) {
        return scratch.resolve("out");
    }

    private Path compilePlugin(Path folder) throws IOException {
        Release.copy(release.inputs().resolve("plugin"), folder);
        String[] options = Stream.concat(
                        Stream.of("-proc:none", "-cp", System.getProperty("java.class.path")),
                        Release.filesIn(folder, ".java").stream().map(Path::toString))
                .toArray(String[]::new);
        if (ToolProvider.getSystemJavaCompiler().run(null, null, null, options) != 0) {
            throw new AssertionError("the released plug-in does not compile");
        }
        return folder;
    }

    @Override
    public String toString() {
        return release + ": " + String.join(" ", arguments);
    }
}
