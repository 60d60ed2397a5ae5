package dev.redoubt.ui.results;

import dev.redoubt.ui.Ui;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.program.Program;

/** Pages for a browser to show, in temporary files that go when the workbench does. */
final class Pages {
    private Pages() {}

    /** Draws a page in the background, since laying a graph out takes time, and passes its file on. */
    static void write(Supplier<String> html, Consumer<Path> then) {
        Job.create("Drawing charts", monitor -> {
                    try {
                        Path file = Files.createTempFile("redoubt-", ".html");
                        file.toFile().deleteOnExit();
                        then.accept(Files.writeString(file, html.get()));
                        return Status.OK_STATUS;
                    } catch (IOException e) {
                        return Status.error("Cannot write a temporary file", e);
                    }
                })
                .schedule();
    }

    static void openOutside(Path page) {
        Ui.later(() -> {
            if (!Program.launch(page.toString())) {
                Ui.tell("No program here opens HTML files. The page is in " + page);
            }
        });
    }
}
