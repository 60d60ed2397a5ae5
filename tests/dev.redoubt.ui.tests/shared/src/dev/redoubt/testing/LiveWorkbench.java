package dev.redoubt.testing;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.fail;

import dev.redoubt.ui.files.Validation;
import dev.redoubt.ui.run.RunJob;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.Platform;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.intro.IIntroManager;

/** What all tests in a real workbench need. Their modules are fragments, so each compiles this for itself. */
public final class LiveWorkbench {
    /** Not a speed target: it only keeps a broken test from hanging. */
    private static final long PATIENCE_NANOSECONDS = 90_000_000_000L;

    private LiveWorkbench() {}

    /** Handles events until something holds. */
    public static void until(String what, BooleanSupplier condition) {
        long start = System.nanoTime();
        Display display = Display.getCurrent();
        while (!condition.getAsBoolean()) {
            if (System.nanoTime() - start > PATIENCE_NANOSECONDS) {
                fail("waited in vain for " + what);
            }
            if (!display.readAndDispatch()) {
                display.timerExec(20, () -> {});
                display.sleep();
            }
        }
    }

    /** Whether neither a run nor a validation is under way. */
    public static boolean isIdle() {
        return Job.getJobManager().find(RunJob.class).length
                        + Job.getJobManager().find(Validation.class).length
                == 0;
    }

    public static void leaveTheWelcomePage() {
        IIntroManager intros = PlatformUI.getWorkbench().getIntroManager();
        if (intros.getIntro() != null) {
            intros.closeIntro(intros.getIntro());
        }
    }

    /** Writes a file into a project, which is made if need be. */
    public static IFile write(String projectName, String name, byte[] content) throws CoreException {
        IProject project = ResourcesPlugin.getWorkspace().getRoot().getProject(projectName);
        if (!project.exists()) {
            project.create(null);
            project.open(null);
        }
        project.getFile(name).write(content, true, false, false, null);
        return project.getFile(name);
    }

    /** Empties the error log, and fails if it had an entry that holds none of some texts. */
    public static void assertNothingLogged(String... harmless) throws IOException {
        Path log = Platform.getLogFileLocation().toPath();
        String[] entries = (Files.exists(log) ? Files.readString(log) : "").split("!ENTRY ");
        Files.deleteIfExists(log);
        // Before the first entry stands a header, and the test harness itself logs that it has set a timer.
        assertEquals(
                List.of(),
                Arrays.stream(entries)
                        .skip(1)
                        .filter(entry -> !entry.startsWith("org.eclipse.tycho.surefire.osgibooter 1 "))
                        .filter(entry -> Arrays.stream(harmless).noneMatch(entry::contains))
                        .toList());
    }
}
