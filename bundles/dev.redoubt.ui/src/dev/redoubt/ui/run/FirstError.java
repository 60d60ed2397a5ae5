package dev.redoubt.ui.run;

import dev.redoubt.core.diagnostic.Severity;
import dev.redoubt.dsl.ide.Source;
import dev.redoubt.dsl.ide.Span;
import dev.redoubt.dsl.syntax.TextFault;
import dev.redoubt.ui.Ui;
import dev.redoubt.ui.files.Editors;
import java.nio.file.Path;

/** Leads from an invalid model to what is wrong with it. */
final class FirstError {
    private FirstError() {}

    /** Selects the first error, in whichever file it is, and returns whether there is one. */
    static boolean reveal(Source source) {
        for (var file : source.diagnosis().faults().entrySet()) {
            for (TextFault fault : file.getValue()) {
                if (fault.code().severity() == Severity.ERROR) {
                    Path path = file.getKey().path();
                    Ui.later(() -> {
                        Editors.reveal(path, new Span(fault.offset(), fault.length()));
                        Ui.tell("The model has an error: " + fault.message());
                    });
                    return true;
                }
            }
        }
        return false;
    }
}
