package dev.redoubt.dsl;

import dev.redoubt.core.diagnostic.Diagnostic;
import dev.redoubt.core.file.TextFile;
import dev.redoubt.model.elaboration.Elaboration;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/** Parses and checks models that tests write inline. */
final class Texts {
    private Texts() {}

    static ModelFile parse(String text) {
        return ModelFile.of(TextFile.of("m.rdt", text), Path.of("m.rdt"));
    }

    static List<Diagnostic> diagnostics(String text) {
        return parse(text).check(Map.of()).diagnostics();
    }

    /** The elaboration of a text that must have no error. */
    static Elaboration valid(String text) {
        ModelFile.Checked checked = parse(text).check(Map.of());
        return checked.elaboration()
                .orElseThrow(() -> new AssertionError(checked.diagnostics().toString()));
    }
}
