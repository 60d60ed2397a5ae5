package dev.redoubt.compatibility;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Set;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.w3c.dom.Element;
import org.w3c.dom.Node;
import org.xml.sax.SAXException;

/** Lists the diagrams, layers and mappings of the viewpoint, to which Sirius's stored layouts refer by their names. */
final class Diagrams {
    static final Path BUNDLE = Release.ROOT.resolve("bundles/dev.redoubt.design");
    static final Path VIEWPOINT = BUNDLE.resolve("description/redoubt.odesign");

    private static final Set<String> CONTAINERS =
            Set.of("ownedViewpoints", "ownedRepresentations", "defaultLayer", "additionalLayers", "ownedSubLines");

    private Diagrams() {}

    static Listing of(Path viewpoint) throws IOException {
        Listing listing = new Listing();
        try {
            Element root = DocumentBuilderFactory.newInstance()
                    .newDocumentBuilder()
                    .parse(viewpoint.toFile())
                    .getDocumentElement();
            addChildren(root, "", listing);
        } catch (SAXException | ParserConfigurationException e) {
            throw new IOException(e);
        }
        return listing;
    }

    private static void addChildren(Element parent, String path, Listing listing) {
        for (Node node = parent.getFirstChild(); node != null; node = node.getNextSibling()) {
            if (node instanceof Element child
                    && (CONTAINERS.contains(child.getTagName())
                            || child.getTagName().endsWith("Mappings"))) {
                String own = path + "/" + child.getTagName() + "[" + child.getAttribute("name") + "]";
                listing.add(own, child.getAttribute("modelFileExtension"));
                addChildren(child, own, listing);
            }
        }
    }
}
