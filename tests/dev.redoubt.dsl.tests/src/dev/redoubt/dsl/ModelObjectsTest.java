package dev.redoubt.dsl;

import static org.assertj.core.api.Assertions.assertThat;

import dev.redoubt.model.Application;
import dev.redoubt.model.Model;
import dev.redoubt.model.RedoubtFactory;
import dev.redoubt.model.Task;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.eclipse.emf.common.util.Diagnostic;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.util.Diagnostician;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.emf.ecore.xmi.impl.XMIResourceImpl;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Models as EMF objects: built in code, referred to by URI, stored as XMI. */
class ModelObjectsTest {
    private static void assertRoundTrip(String text) {
        Model original = Texts.parse(text).model();
        String written = Language.serialize(EcoreUtil.copy(original), List.of());
        assertThat(EcoreUtil.equals(Texts.parse(written).model(), original))
                .as(written)
                .isTrue();
        assertThat(Texts.parse(written).formatted()).isEqualTo(written);
    }

    @ParameterizedTest
    @MethodSource("dev.redoubt.dsl.FormatterTest#examples")
    void aCopyOfAnExampleWithoutItsTextIsWrittenWithTheSameMeaning(Path example) throws IOException {
        assertRoundTrip(Files.readString(example));
    }

    @Test
    void everySchedulingConstructIsWritten() {
        assertRoundTrip("""
                model m param a = 0 param b = (1 - (2 - a)) * -(3 + 4) ^ (2 ^ a) / (5 / 6) param c = min(a, 2 %)
                application x { task t[2] wcet 0 task u wcet { P[0]: 1 } flow t -> u size 0 wcct { L: 1 } }
                platform p { processor P[2] ring R connects P contention free link L connects P[1], P[0] latency 1 }
                schedule bare of x on p
                schedule s of x on p { reliability 0.9 over 5 period 2 pin t[0] to P route t -> u through P[1] }
                require not (s.length < 1 or a == b) and a != 2""");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "plain",
                "task",
                "not",
                "two words",
                "a.b",
                "q\"uote\\",
                "line\nbreak\t\u0001",
                "λ/ü#%~😀",
                "7",
                "/*"
            })
    void anyTextIsANameInTextAndInUris(String name) {
        Model model = Texts.valid("model m application a { task x task y flow x -> y }")
                .model();
        Model copy = EcoreUtil.copy(model);
        ((Application) copy.getDeclarations().get(0)).getTasks().get(0).setName(name);
        Application read = (Application) Texts.valid(Language.serialize(copy, List.of()))
                .model()
                .getDeclarations()
                .get(0);
        Task task = read.getFlows().get(0).getSource().getTask();
        assertThat(task.getName()).isEqualTo(name);
        URI uri = URI.createURI(EcoreUtil.getURI(task).toString());
        assertThat(read.eResource().getResourceSet().getEObject(uri, false)).isSameAs(task);
    }

    @Test
    void aRemarkCannotEndItsComment() {
        Model model = EcoreUtil.copy(Texts.valid("model m").model());
        for (List<String> remarks : List.of(List.of("a */ b"), List.of("a */ b", "c"))) {
            ModelFile written = Texts.parse(Language.serialize(model, remarks));
            assertThat(written.check(Map.of()).diagnostics()).isEmpty();
            assertThat(written.documentationOf(written.model())).startsWith("a * / b");
        }
    }

    @Test
    void fragmentsSurviveInsertedAndReorderedLines() {
        Resource before = Texts.valid("model m application a { task x wcet 1 task y flow x -> y size 2 }")
                .model()
                .eResource();
        Resource after = Texts.valid("model m param n = 1 application a { task z flow z -> y task y flow x -> y"
                        + " size 2 task x wcet 1 }")
                .model()
                .eResource();
        Application application = (Application) before.getEObject("/Application.a");
        assertThat(before.getURIFragment(application.getFlows().get(0))).isEqualTo("/Application.a/Flow.x:y");
        application.eAllContents().forEachRemaining(part -> {
            EObject moved = after.getEObject(before.getURIFragment(part));
            assertThat(EcoreUtil.equals(moved, part))
                    .as(before.getURIFragment(part))
                    .isTrue();
        });
    }

    @Test
    void xmiGetsTheSameDiagnosticsAsText() throws IOException {
        String text = "model m application a { task x task y flow x -> y flow y -> x }";
        Resource saved = new XMIResourceImpl(URI.createURI("m.xmi"));
        saved.getContents().add(EcoreUtil.copy(Texts.parse(text).model()));
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        saved.save(bytes, null);
        Resource loaded = new XMIResourceImpl(URI.createURI("m.xmi"));
        loaded.load(new ByteArrayInputStream(bytes.toByteArray()), null);
        assertThat(Diagnostician.INSTANCE.validate(loaded.getContents().get(0)).getChildren())
                .map(Diagnostic::getMessage)
                .containsExactly(Texts.diagnostics(text).get(0).message());
    }

    @Test
    void aModelWithAMandatoryPartMissingIsInvalid() {
        Model model =
                EcoreUtil.copy(Texts.valid("model m application a { task x }").model());
        ((Application) model.getDeclarations().get(0)).getFlows().add(RedoubtFactory.eINSTANCE.createFlow());
        assertThat(Diagnostician.INSTANCE.validate(model).getChildren())
                .map(Diagnostic::getMessage)
                .contains("this Flow has no source");
    }
}
