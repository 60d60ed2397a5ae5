package dev.redoubt.ui.forms;

import dev.redoubt.core.diagnostic.BadInputException;
import dev.redoubt.exchange.Exporter;
import dev.redoubt.ui.Ui;
import java.lang.reflect.InvocationTargetException;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.jface.wizard.WizardPage;

/** A wizard's one page, which checks its fields as they change and shows why its work failed. */
public abstract class FormPage extends WizardPage {
    protected FormPage(String title, String description) {
        super("form", Ui.literal(title), null);
        setDescription(description);
    }

    /** Why the wizard cannot finish, as a sentence. It may also throw {@link BadInputException}. */
    protected abstract Optional<String> obstacle();

    protected final void validate() {
        Optional<String> obstacle;
        try {
            obstacle = obstacle();
        } catch (BadInputException e) {
            obstacle = Optional.of(Ui.explanation(e));
        }
        setErrorMessage(obstacle.orElse(null));
        setPageComplete(obstacle.isEmpty());
    }

    /** Does the wizard's work in the background. If there is no result, the page says why. */
    public final <T> Optional<T> perform(boolean cancellable, Function<IProgressMonitor, T> work) {
        AtomicReference<T> result = new AtomicReference<>();
        try {
            getContainer().run(true, cancellable, monitor -> result.set(work.apply(monitor)));
        } catch (InvocationTargetException e) {
            if (e.getCause() instanceof BadInputException bad) {
                setErrorMessage(Ui.explanation(bad));
            } else if (e.getCause() instanceof Exporter.UnfinishedException unfinished) {
                setErrorMessage(unfinished.getMessage());
            } else {
                Ui.log(getWizard().getWindowTitle() + " failed", e);
                setErrorMessage("This failed on a defect in Redoubt; the error log has the cause.");
            }
        } catch (InterruptedException e) {
            setErrorMessage("This was cancelled.");
        }
        return Optional.ofNullable(result.get());
    }
}
