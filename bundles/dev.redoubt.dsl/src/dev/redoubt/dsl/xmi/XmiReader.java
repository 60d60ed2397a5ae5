package dev.redoubt.dsl.xmi;

import static javax.xml.stream.XMLStreamConstants.CDATA;
import static javax.xml.stream.XMLStreamConstants.CHARACTERS;
import static javax.xml.stream.XMLStreamConstants.DTD;
import static javax.xml.stream.XMLStreamConstants.END_ELEMENT;
import static javax.xml.stream.XMLStreamConstants.START_ELEMENT;

import dev.redoubt.core.diagnostic.BadInputException;
import dev.redoubt.core.diagnostic.Diagnostic;
import dev.redoubt.core.diagnostic.Lines;
import dev.redoubt.core.diagnostic.Place;
import dev.redoubt.core.diagnostic.Spelling;
import dev.redoubt.core.file.TextFile;
import dev.redoubt.core.xml.XmlInput;
import dev.redoubt.model.Expression;
import dev.redoubt.model.Model;
import dev.redoubt.model.NumberLiteral;
import dev.redoubt.model.RedoubtFactory;
import dev.redoubt.model.RedoubtPackage;
import dev.redoubt.model.check.Limits;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.XMLConstants;
import javax.xml.stream.Location;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EEnum;
import org.eclipse.emf.ecore.EEnumLiteral;
import org.eclipse.emf.ecore.ENamedElement;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.EcorePackage;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.emf.ecore.util.InternalEList;

/**
 * Reads the elements of an XMI file, and keeps where each stands. EMF's own loader is not used: it forgets that, opens
 * the addresses of namespaces and references, and takes any word but "true" for false.
 */
final class XmiReader {
    private static final String XSI = XMLConstants.W3C_XML_SCHEMA_INSTANCE_NS_URI;
    private static final Pattern NUMBER = Pattern.compile("[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d+)?");

    /** The parser only knows where a tag ends. This finds where it starts, as group 1, and steps over look-alikes. */
    private static final Pattern MARKUP =
            Pattern.compile("(?s)<!--.*?-->|<!\\[CDATA\\[.*?]]>|<\\?.*?\\?>|(<[^/!?][^\\s/>]*)");

    private static final int DEEPEST = Limits.OPERATORS + 2 * Limits.NESTING;

    private final TextFile file;
    private final Lines lines;
    private final Matcher markup;
    private final Map<EObject, Tag> tags = new HashMap<>();
    private final Map<EObject, String> documentation = new HashMap<>();
    private final Map<String, EObject> targets = new HashMap<>();
    private final List<Link> links = new ArrayList<>();
    private Tag tag = new Tag(0, 0);

    private record Tag(int offset, int length) {}

    private record Link(EObject from, EReference feature, String address, Tag tag) {}

    XmiReader(TextFile file) {
        this.file = file;
        lines = file.lines();
        markup = MARKUP.matcher(file.text());
    }

    /** The model, with its references resolved and no required feature missing. */
    Model read() {
        Model model = RedoubtFactory.eINSTANCE.createModel();
        try {
            document(XmlInput.open(file), model);
        } catch (XMLStreamException e) {
            Location at = e.getLocation();
            int offset = at == null ? 0 : lines.offset(at.getLineNumber(), at.getColumnNumber());
            throw fault(new Tag(offset, 1), "this is not well-formed XML");
        }
        Map<EObject, String> paths = new Features(model).paths();
        paths.forEach((element, path) -> targets.put(path, element));
        RedoubtPackage.Literals.BUILT_IN.getELiterals().forEach(each -> targets.put(Features.addressOf(each), each));
        links.forEach(this::resolve);
        paths.keySet().forEach(this::requireComplete);
        for (EObject element : paths.keySet()) {
            if (element instanceof NumberLiteral number && number.getValue() < 0) {
                Expression signed =
                        XmiWriter.literal(number.getValue(), Objects.requireNonNullElse(number.getUnit(), ""));
                tags.put(signed, tagOf(number));
                EcoreUtil.replace(number, signed);
            }
        }
        return model;
    }

    String documentationOf(EObject element) {
        return documentation.getOrDefault(element, "");
    }

    /** The start tag of an element, or of the nearest around it that has one. */
    Place placeOf(EObject element) {
        Tag found = tagOf(element);
        return lines.place(found.offset(), found.length());
    }

    BadInputException fault(EObject element, String message) {
        return fault(tagOf(element), message);
    }

    private Tag tagOf(EObject element) {
        Tag own = tags.get(element);
        return own != null ? own : tagOf(element.eContainer());
    }

    private void document(XMLStreamReader xml, Model model) throws XMLStreamException {
        nextChild(xml);
        if (isXmi(xml, "XMI")) {
            while (nextChild(xml)) {
                if (XmiWriter.XMI.equals(xml.getNamespaceURI())) {
                    skip(xml);
                } else {
                    root(xml, model);
                }
            }
        } else {
            root(xml, model);
        }
        while (xml.hasNext()) {
            xml.next();
        }
        if (tags.isEmpty()) {
            throw fault(tag, "the file holds no model");
        }
    }

    private void root(XMLStreamReader xml, Model model) throws XMLStreamException {
        if (!RedoubtPackage.eNS_URI.equals(xml.getNamespaceURI())
                || !xml.getLocalName().equals("Model")) {
            throw fault(tag, "expected a Model of the namespace " + RedoubtPackage.eNS_URI);
        }
        if (!tags.isEmpty()) {
            throw fault(tag, "the file may hold only one model");
        }
        fill(xml, model, 0);
    }

    private void fill(XMLStreamReader xml, EObject element, int depth) throws XMLStreamException {
        if (depth > DEEPEST) {
            throw fault(tag, "elements nest deeper than the limit of " + DEEPEST);
        }
        tags.put(element, tag);
        for (int i = 0; i < xml.getAttributeCount(); i++) {
            String namespace = xml.getAttributeNamespace(i);
            String name = xml.getAttributeLocalName(i);
            String value = xml.getAttributeValue(i);
            if (namespace == null || namespace.isEmpty()) {
                EStructuralFeature feature = feature(element, name);
                List<String> texts =
                        feature.isMany() ? List.of(value.strip().split("(?<!:\\w{1,64}|\\s)\\s+", -1)) : List.of(value);
                texts.forEach(text -> give(element, feature, text, tag));
            } else if (namespace.equals(XmiWriter.XMI) && name.equals("id") && targets.put(value, element) != null) {
                throw fault(tag, "another element has the identifier '" + value + "'");
            }
        }
        while (nextChild(xml)) {
            child(xml, element, depth);
        }
    }

    private void child(XMLStreamReader xml, EObject parent, int depth) throws XMLStreamException {
        Tag start = tag;
        if (isXmi(xml, "Extension")) {
            if (XmlInput.attribute(xml, "extender").equals(XmiWriter.EXTENDER)) {
                documentation.put(parent, XmlInput.attribute(xml, XmiWriter.DOCUMENTATION));
            }
            skip(xml);
            return;
        }
        EStructuralFeature feature = feature(parent, xml.getLocalName());
        String address = XmlInput.attribute(xml, "href");
        if (feature.equals(RedoubtPackage.Literals.MODEL__IMPORTS)) {
            throw fault(start, "XMI imports nothing; put the declarations of the other file into this one");
        } else if (feature instanceof EAttribute) {
            give(parent, feature, xml.getElementText(), start);
        } else if (!address.isEmpty() || !((EReference) feature).isContainment()) {
            give(parent, feature, address.isEmpty() ? XmlInput.attribute(xml, "idref") : address, start);
            skip(xml);
        } else {
            EObject child = RedoubtFactory.eINSTANCE.create(type(xml, (EReference) feature));
            add(parent, feature, child, start);
            fill(xml, child, depth + 1);
        }
    }

    private EClass type(XMLStreamReader xml, EReference feature) {
        Optional<String> given = Optional.ofNullable(xml.getAttributeValue(XSI, "type"))
                .or(() -> Optional.ofNullable(xml.getAttributeValue(XmiWriter.XMI, "type")));
        EClass wanted = feature.getEReferenceType();
        if (given.isEmpty() && !wanted.isAbstract()) {
            return wanted;
        }
        String qualified = given.orElseThrow(() -> fault(tag, "this element needs an xsi:type"));
        int colon = qualified.indexOf(':');
        String name = qualified.substring(colon + 1);
        if (RedoubtPackage.eNS_URI.equals(xml.getNamespaceURI(qualified.substring(0, Math.max(0, colon))))
                && RedoubtPackage.eINSTANCE.getEClassifier(name) instanceof EClass type
                && !type.isAbstract()
                && wanted.isSuperTypeOf(type)) {
            return type;
        }
        throw fault(tag, "'" + qualified + "' is no kind of " + wanted.getName());
    }

    private EStructuralFeature feature(EObject element, String name) {
        EStructuralFeature feature = element.eClass().getEStructuralFeature(name);
        if (feature == null) {
            List<String> known = element.eClass().getEAllStructuralFeatures().stream()
                    .map(ENamedElement::getName)
                    .toList();
            throw fault(
                    tag,
                    "this " + element.eClass().getName() + " cannot have '" + name + "'"
                            + Spelling.suggestion(name, known));
        }
        return feature;
    }

    private void give(EObject element, EStructuralFeature feature, String text, Tag at) {
        if (!(feature instanceof EReference reference)) {
            add(element, feature, value(feature, text, at), at);
        } else if (reference.isContainment()) {
            throw fault(at, "'" + feature.getName() + "' must stand here as an element, not as a value or a reference");
        } else {
            links.add(new Link(element, reference, text.strip(), at));
        }
    }

    private Object value(EStructuralFeature feature, String text, Tag at) {
        String word = text.strip();
        String expected;
        if (feature.getEType() instanceof EEnum choices) {
            EEnumLiteral literal = choices.getEEnumLiteralByLiteral(word);
            if (literal != null) {
                return literal.getInstance();
            }
            expected = "one of "
                    + String.join(
                            ", ",
                            choices.getELiterals().stream()
                                    .map(EEnumLiteral::getLiteral)
                                    .toList());
        } else if (feature.getEType().equals(EcorePackage.Literals.EBOOLEAN)) {
            if (word.equals("true") || word.equals("false")) {
                return Boolean.valueOf(word);
            }
            expected = "true or false";
        } else if (feature.getEType().equals(EcorePackage.Literals.EDOUBLE)) {
            double number = NUMBER.matcher(word).matches() ? Double.parseDouble(word) : Double.NaN;
            boolean lost = number == 0 && word.matches("[-+0.]*[1-9].*");
            if (Double.isFinite(number) && !lost) {
                return number;
            }
            expected = "a number such as 1.5e-3, within the range of a double";
        } else {
            return text;
        }
        throw fault(at, "'" + feature.getName() + "' must be " + expected + ", but is '" + text + "'");
    }

    @SuppressWarnings("unchecked") // the list of a feature holds values of its type, and this is one
    private void add(EObject element, EStructuralFeature feature, Object value, Tag at) {
        if (feature.isMany()) {
            // A list of references may name one element twice, as text may: the constraints judge that.
            ((InternalEList<Object>) element.eGet(feature)).addUnique(value);
        } else if (element.eIsSet(feature)) {
            throw fault(at, "'" + feature.getName() + "' is already given");
        } else {
            element.eSet(feature, value);
        }
    }

    private void resolve(Link link) {
        String about = "'" + link.feature().getName() + "' refers to '" + link.address() + "', which ";
        // EMF may write the target's type before its address.
        EObject target = targets.get(link.address().replaceFirst("^(\\w+:\\w+\\s+)?#?", ""));
        if (target == null) {
            throw fault(
                    link.tag(), about + (link.address().indexOf('#') > 0 ? "is outside this file" : "does not exist"));
        }
        if (!link.feature().getEReferenceType().isInstance(target)) {
            throw fault(
                    link.tag(),
                    about + "is no " + link.feature().getEReferenceType().getName());
        }
        add(link.from(), link.feature(), target, link.tag());
    }

    private void requireComplete(EObject element) {
        for (EStructuralFeature feature : element.eClass().getEAllStructuralFeatures()) {
            if (feature.isRequired() && feature.getDefaultValue() == null && !element.eIsSet(feature)) {
                throw fault(element, "this " + element.eClass().getName() + " has no " + feature.getName());
            }
        }
    }

    /** Goes to the next start tag within the current element, or else to its end tag. */
    private boolean nextChild(XMLStreamReader xml) throws XMLStreamException {
        while (true) {
            int event = next(xml);
            if (event == START_ELEMENT || event == END_ELEMENT) {
                return event == START_ELEMENT;
            }
            if ((event == CHARACTERS || event == CDATA) && !xml.getText().isBlank()) {
                throw fault(tag, "there is stray text after this tag");
            }
        }
    }

    private void skip(XMLStreamReader xml) throws XMLStreamException {
        for (int open = 1; open > 0; ) {
            int event = next(xml);
            open += event == START_ELEMENT ? 1 : event == END_ELEMENT ? -1 : 0;
        }
    }

    private int next(XMLStreamReader xml) throws XMLStreamException {
        int event = xml.next();
        if (event == DTD) {
            throw fault(
                    new Tag(file.text().indexOf("<!DOCTYPE"), "<!DOCTYPE".length()),
                    "XMI takes no document type; remove this");
        }
        while (event == START_ELEMENT && markup.find()) {
            if (markup.start(1) >= 0) {
                tag = new Tag(markup.start(), markup.end() - markup.start());
                break;
            }
        }
        return event;
    }

    private static boolean isXmi(XMLStreamReader xml, String name) {
        return XmiWriter.XMI.equals(xml.getNamespaceURI()) && xml.getLocalName().equals(name);
    }

    private BadInputException fault(Tag at, String message) {
        return new BadInputException(Diagnostic.error(lines.place(at.offset(), at.length()), message, "bad-xmi"));
    }
}
