package dev.redoubt.ui;

import static dev.redoubt.testing.LiveWorkbench.until;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.redoubt.ui.files.Models;
import dev.redoubt.ui.run.Request;
import dev.redoubt.ui.run.RunJob;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.ui.texteditor.ITextEditor;
import org.junit.jupiter.api.Test;

/** Times the workbench on a model of 5,000 lines. Only {@code releng/benchmark workbench} runs it. */
class WorkbenchBenchmark extends WorkbenchCase {
    private static final int TASKS = 2000;
    private static final int LINES = 5000;

    @Test
    void measure() throws Exception {
        String text = model();
        assertEquals(LINES, text.lines().count());
        IFile file = file("large.rdt", text);
        ITextEditor editor = open(file);
        int at = text.indexOf("t1500 size");
        List<Double> keys = new ArrayList<>();
        List<Double> markers = new ArrayList<>();
        for (int edit = 0; edit < 20; edit++) {
            int errors = 1 - edit % 2;
            long start = System.nanoTime();
            widget(editor).replaceTextRange(at, 1, errors == 1 ? "x" : "t");
            keys.add(secondsSince(start));
            until("the marker", () -> errors(file) == errors);
            markers.add(secondsSince(start));
            settle();
        }
        List<Double> cancels = new ArrayList<>();
        for (int run = 0; run < 5; run++) {
            Job job = new RunJob(Models.pathOf(file).orElseThrow(), Request.of(List.of()), Optional.empty());
            long scheduled = System.nanoTime();
            double wait = 1 + 0.4 * run;
            job.schedule();
            until("the run", () -> secondsSince(scheduled) > wait);
            long start = System.nanoTime();
            job.cancel();
            until("its end", () -> job.getState() == Job.NONE);
            cancels.add(secondsSince(start));
        }
        Files.writeString(
                Path.of("target/benchmark.md"),
                "\n### Workbench\n\n| What | Median | Worst | Target |\n|---|---|---|---|\n"
                        + row("From an edit to its marker", markers, "1 s")
                        + row("Of that, on the user interface thread", keys, "")
                        + row("From Stop to the end of a run", cancels, "1 s"));
    }

    private static String model() {
        List<String> lines = new ArrayList<>(List.of("model large", "application graph {"));
        for (int task = 0; task < TASKS; task++) {
            lines.add("    task t" + task + " wcet " + (1 + task % 7) + " ms");
        }
        for (int flow = 0; lines.size() < LINES - 3; flow++) {
            int target = 100 + flow % (TASKS - 100);
            lines.add("    flow t" + (target - 100 + 50 * (flow / (TASKS - 100))) + " -> t" + target + " size 64 B");
        }
        lines.add("}");
        lines.add("platform hw { processor P[8] failure rate 1 / h mesh net connects P bandwidth 1"
                + " Mbit/s failure rate 1 / h }");
        lines.add("pareto curve of graph on hw { gsfr from 1e-9 / h to 1 / h points 1000 method bsh }");
        return String.join("\n", lines);
    }

    private static int errors(IFile file) {
        try {
            return file.findMarkers(Ids.PROBLEM_MARKER, false, IResource.DEPTH_ZERO).length;
        } catch (CoreException e) {
            throw new IllegalStateException(e);
        }
    }

    private static double secondsSince(long start) {
        return (System.nanoTime() - start) / 1e9;
    }

    private static String row(String what, List<Double> seconds, String target) {
        double median = seconds.stream().sorted().toList().get(seconds.size() / 2);
        return String.format(
                Locale.ROOT, "| %s | %.2f s | %.2f s | %s |\n", what, median, Collections.max(seconds), target);
    }
}
