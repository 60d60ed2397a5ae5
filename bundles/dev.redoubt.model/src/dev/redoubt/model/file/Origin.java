package dev.redoubt.model.file;

import dev.redoubt.core.result.Run;
import java.util.List;
import org.eclipse.emf.ecore.EObject;

/** What only the files of a model know, and results quote. */
public interface Origin {
    /** An element as it is written, on one line and without comments. */
    String textOf(EObject element);

    /** An element's documentation comment, or nothing. */
    String documentationOf(EObject element);

    /** The model's file, then those that it imports. */
    List<Run.Input> inputs();
}
