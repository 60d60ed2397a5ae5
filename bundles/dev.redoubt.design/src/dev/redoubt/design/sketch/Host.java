package dev.redoubt.design.sketch;

import dev.redoubt.core.result.Run;
import dev.redoubt.design.text.Revision;
import dev.redoubt.dsl.ide.Workspace;
import dev.redoubt.dsl.ide.navigation.Location;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;

/** What a sketch needs of the workbench. */
public interface Host {
    /** The files as the user sees them, with the unsaved text of editors. */
    Workspace workspace();

    /** All model files. */
    Collection<Path> models();

    /** The runs of the sketch's model with its written parameters, newest first. */
    List<Run> runs();

    /**
     * Changes the texts: all of them, or none.
     *
     * @throws dev.redoubt.design.text.Refusal if one cannot be changed
     */
    void write(Map<Path, Revision> revisions);

    /** Runs something as a step that Undo in a diagram takes back. */
    void record(Runnable change);

    /** Runs a change of the items, and then finds places for the new boxes of some sheets. */
    void redraw(Runnable change, Predicate<Item> placed);

    /** Runs something once the current change is complete. */
    void later(Runnable action);

    /** Brings the sketch up to date with the text, and forgets the steps that Undo could take back. */
    void catchUp();

    void tell(String news);

    void refuse(String reason);

    void reveal(Location text);
}
