package dev.redoubt.core.xml;

import dev.redoubt.core.file.TextFile;
import java.io.StringReader;
import java.util.Objects;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/** Opens XML so that it can refer to nothing outside itself and define no entities. */
public final class XmlInput {
    private XmlInput() {}

    /** A reader of the file's text, whatever encoding the text declares. */
    public static XMLStreamReader open(TextFile file) throws XMLStreamException {
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        return factory.createXMLStreamReader(new StringReader(file.text()));
    }

    /** An attribute of the current element in any namespace, or the empty string. */
    public static String attribute(XMLStreamReader xml, String name) {
        return Objects.requireNonNullElse(xml.getAttributeValue(null, name), "");
    }
}
