package dev.redoubt.report.internal.data;

import com.google.gson.stream.JsonWriter;
import dev.redoubt.core.Parallel;
import dev.redoubt.core.Redoubt;
import dev.redoubt.core.result.Judgement;
import dev.redoubt.core.result.Result;
import dev.redoubt.core.result.Run;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** Writes a run as JSON. The points of studies, which can be most of it, are put into words on several threads. */
public final class RunJson {
    private static final int FORMAT = 1;
    /** About how many characters wait in memory at once. */
    private static final long BATCH = 2_000_000;

    private final Writer target;
    private final int threads;
    private final JsonBuffer draft = new JsonBuffer();
    private final JsonWriter out = new JsonWriter(draft);
    private final ResultJson results = new ResultJson(out);

    private RunJson(Writer target, int threads) {
        this.target = target;
        this.threads = threads;
    }

    public static void write(Run run, Writer target, int threads) throws IOException {
        new RunJson(target, threads).run(run);
    }

    private void run(Run run) throws IOException {
        out.beginObject();
        out.name("format").value(FORMAT);
        out.name("version").value(Redoubt.VERSION);
        out.name("model").value(run.model());
        out.name("seed").value(run.seed());
        Set<String> studies = run.points().stream().map(Run.Points::study).collect(Collectors.toSet());
        out.name("analyses").beginArray();
        entries(run.analyses().stream()
                .filter(result -> !studies.contains(result.name()))
                .toList());
        try (Parallel.Team team = new Parallel.Team(threads)) {
            for (Run.Points study : run.points()) {
                points(study, team);
            }
        }
        out.endArray();
        if (!studies.isEmpty()) {
            out.name("studies").beginArray();
            entries(run.analyses().stream()
                    .filter(result -> studies.contains(result.name()))
                    .toList());
            out.endArray();
        }
        out.name("requirements").beginArray();
        for (Judgement requirement : run.requirements()) {
            Map<String, Object> fields = new LinkedHashMap<>();
            fields.put("text", requirement.text());
            fields.put("verdict", requirement.verdict().label());
            if (requirement.verdict() != Judgement.Verdict.MET) {
                fields.put("evidence", requirement.evidence());
            }
            if (!requirement.exclusions().isEmpty()) {
                fields.put("exclusions", requirement.exclusions());
            }
            results.line(fields);
        }
        out.endArray();
        if (!run.notRun().isEmpty()) {
            out.name("notRun").beginArray();
            for (Run.NotRun requirement : run.notRun()) {
                Map<String, Object> fields = new LinkedHashMap<>();
                fields.put("text", requirement.text());
                fields.put("analyses", requirement.analyses());
                results.line(fields);
            }
            out.endArray();
        }
        out.endObject();
        target.write(draft.take() + "\n");
        target.flush();
    }

    private void entries(List<Result> all) throws IOException {
        for (Result result : all) {
            results.analysis(result, Map.of());
        }
    }

    private void points(Run.Points study, Parallel.Team team) throws IOException {
        int count = study.results().size();
        int done = 0;
        int batch = threads;
        while (done < count) {
            int first = done;
            int size = Math.min(batch, count - done);
            int parts = Math.min(threads, size);
            String[] texts = new String[parts];
            team.each(
                    parts,
                    part -> texts[part] =
                            entriesOf(study, first + part * size / parts, first + (part + 1) * size / parts));
            long characters = 1;
            for (String entries : texts) {
                if (!entries.isEmpty()) {
                    out.jsonValue("");
                    target.write(draft.take());
                    target.write(entries);
                    characters += entries.length();
                }
            }
            done += size;
            batch = (int) Math.max(threads, Math.min(4L * size, size * BATCH / characters));
        }
    }

    /** The results of some points as they stand in the list of analyses, from the first brace to the last. */
    private static String entriesOf(Run.Points study, int from, int to) {
        JsonBuffer draft = new JsonBuffer();
        JsonWriter out = new JsonWriter(draft);
        ResultJson results = new ResultJson(out);
        try {
            out.beginArray().beginArray(); // for the indentation
            draft.take();
            for (int point = from; point < to; point++) {
                for (Result result : study.results().get(point)) {
                    results.analysis(result, new TreeMap<>(Map.of("study", study.study(), "point", point)));
                }
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return draft.take().stripLeading();
    }
}
