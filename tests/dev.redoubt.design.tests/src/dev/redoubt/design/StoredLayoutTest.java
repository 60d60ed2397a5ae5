package dev.redoubt.design;

import static org.assertj.core.api.Assertions.assertThat;

import dev.redoubt.design.sketch.Item;
import dev.redoubt.design.sketch.Sketch;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.xmi.impl.XMIResourceImpl;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** A layout gives places to a sketch's items. So each item that a release stored must stay, and show the same thing. */
class StoredLayoutTest {
    static List<Path> releases() throws IOException {
        try (Stream<Path> folders = Files.list(Desk.ROOT.resolve("tests/dev.redoubt.compatibility.tests/releases"))) {
            return folders.map(folder -> folder.resolve("inputs")).toList();
        }
    }

    @ParameterizedTest
    @MethodSource("releases")
    void everyShapeKeepsItsIdentity(Path inputs) throws IOException {
        assertThat(lost(inputs, Files.readString(inputs.resolve("drawn.rdt")))).isEmpty();
    }

    @ParameterizedTest
    @MethodSource("releases")
    void aShapeThatGoesIsNoticed(Path inputs) throws IOException {
        assertThat(lost(inputs, Files.readString(inputs.resolve("drawn.rdt")).replaceAll("risk flood.*", "")))
                .anyMatch(key -> key.contains("flood"));
    }

    /** The keys of the stored items that are gone, or stand for something else, once the sketch shows a text. */
    private static List<String> lost(Path inputs, String text) throws IOException {
        Desk desk = new Desk(text);
        Resource file = new XMIResourceImpl(
                URI.createFileURI(inputs.resolve(".diagrams/drawn.rdtsketch").toString()));
        file.load(null);
        List<Item> items = new ArrayList<>();
        EObject root = file.getContents().get(0);
        root.eAllContents().forEachRemaining(object -> items.add(new Item(object)));
        assertThat(items).hasSizeGreaterThan(100);
        List<String> keys = items.stream().map(Item::key).toList();
        new Sketch(root, Desk.MODEL, desk).update();
        List<String> lost = new ArrayList<>();
        for (int i = 0; i < items.size(); i++) {
            if (items.get(i).object().eResource() == null || !items.get(i).key().equals(keys.get(i))) {
                lost.add(keys.get(i));
            }
        }
        return lost;
    }
}
