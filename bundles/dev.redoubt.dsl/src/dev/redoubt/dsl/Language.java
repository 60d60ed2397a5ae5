package dev.redoubt.dsl;

import com.google.inject.Injector;
import dev.redoubt.core.diagnostic.BadInputException;
import dev.redoubt.core.diagnostic.Diagnostic;
import dev.redoubt.core.diagnostic.Place;
import dev.redoubt.core.file.TextFile;
import dev.redoubt.core.units.Quantity;
import dev.redoubt.dsl.resource.RdtResource;
import dev.redoubt.dsl.resource.RdtResourceSet;
import dev.redoubt.dsl.syntax.Printer;
import dev.redoubt.model.Model;
import dev.redoubt.model.check.Code;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.eclipse.emf.common.util.URI;
import org.eclipse.xtext.resource.IResourceFactory;

/** The language's services, made once on first use. */
public final class Language {
    private static final Injector INJECTOR = new RdtStandaloneSetup().createInjectorAndDoEMFRegistration();

    private Language() {}

    /** The injector of the language's runtime services. */
    public static Injector injector() {
        return INJECTOR;
    }

    /**
     * The formatted text of a model that was built in code.
     *
     * @param remarks the lines of its documentation comment
     */
    public static String serialize(Model model, List<String> remarks) {
        String comment = Printer.comment(remarks);
        Printer printer = new Printer((element, reason) -> new IllegalArgumentException(reason));
        return comment
                + ModelFile.of(TextFile.of("model", printer.print(model)), Path.of("model.rdt"))
                        .formatted();
    }

    /**
     * The value of an expression without names, such as {@code 200 FIT}.
     *
     * @param origin where the text came from, for the diagnostic
     * @throws BadInputException if it has none
     */
    public static Quantity quantity(String expression, String origin) {
        ModelFile file =
                ModelFile.of(TextFile.of(origin, "model m param value =\n" + expression), Path.of("value.rdt"));
        ModelFile.Checked checked = file.check(Map.of());
        if (!checked.diagnostics().isEmpty()) {
            Diagnostic first = checked.diagnostics().get(0);
            String message =
                    first.code().equals(Code.SYNTAX.id()) && first.message().contains("expected ")
                            ? "expected one value, such as 1e-7 or '5 ms'"
                            : first.message();
            throw new BadInputException(Diagnostic.error(Place.of(origin), message, first.code()));
        }
        Quantity value = checked.elaboration().orElseThrow().parameters().get("value");
        if (value == null
                || checked.elaboration().orElseThrow().model().getDeclarations().size() > 1) {
            throw new BadInputException(Diagnostic.error(Place.of(origin), "expected one value", Code.SYNTAX.id()));
        }
        return value;
    }

    /** An empty resource in a set of its own. */
    static RdtResource newResource(URI uri) {
        return new RdtResourceSet(INJECTOR.getInstance(IResourceFactory.class)).createResource(uri, null);
    }
}
