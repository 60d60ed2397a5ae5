package dev.redoubt.dsl.xmi;

import dev.redoubt.core.diagnostic.BadInputException;
import dev.redoubt.core.diagnostic.Diagnostic;
import dev.redoubt.core.diagnostic.Place;
import dev.redoubt.core.units.Quantity;
import dev.redoubt.core.units.Unit;
import dev.redoubt.core.units.Units;
import dev.redoubt.core.xml.XmlOutput;
import dev.redoubt.dsl.resource.RdtResource;
import dev.redoubt.dsl.syntax.Printer;
import dev.redoubt.model.Analysis;
import dev.redoubt.model.BinaryOperation;
import dev.redoubt.model.BinaryOperator;
import dev.redoubt.model.Declaration;
import dev.redoubt.model.Expression;
import dev.redoubt.model.Model;
import dev.redoubt.model.NumberLiteral;
import dev.redoubt.model.Parameter;
import dev.redoubt.model.RedoubtFactory;
import dev.redoubt.model.RedoubtPackage;
import dev.redoubt.model.Requirement;
import dev.redoubt.model.SystemDefinition;
import dev.redoubt.model.UnaryOperation;
import dev.redoubt.model.UnaryOperator;
import dev.redoubt.model.elaboration.Elaboration;
import dev.redoubt.model.file.Imports;
import dev.redoubt.model.file.Origin;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import javax.xml.XMLConstants;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.EcorePackage;
import org.eclipse.emf.ecore.util.EcoreUtil;

/** Writes a model and all that it imports as one XMI file, in the form that EMF reads. */
public final class XmiWriter {
    static final String XMI = "http://www.omg.org/XMI";

    /** Documentation comments are no part of the metamodel. They travel in extensions, which other tools pass over. */
    static final String EXTENDER = "redoubt";

    static final String DOCUMENTATION = "documentation";

    private final Origin origin;
    private final Map<EObject, String> documentation = new HashMap<>();
    private final XmlOutput xml = new XmlOutput();
    private final Model folded;
    private final Features features;

    private XmiWriter(Elaboration model, Origin origin, Path folder) {
        this.origin = origin;
        folded = fold(model, folder);
        features = new Features(folded);
    }

    /**
     * The XMI of a valid model, with the parameters at the values that it was elaborated with.
     *
     * @param folder what the paths of data files are made relative to
     * @throws BadInputException if a name has a character that XML cannot hold
     */
    public static String write(Elaboration model, Origin origin, Path folder) {
        XmiWriter writer = new XmiWriter(model, origin, folder.toAbsolutePath().normalize());
        writer.xml
                .open(typeName(writer.folded))
                .attribute("xmi:version", "2.0")
                .attribute("xmlns:xmi", XMI)
                .attribute("xmlns:xsi", XMLConstants.W3C_XML_SCHEMA_INSTANCE_NS_URI)
                .attribute("xmlns:ecore", EcorePackage.eNS_URI)
                .attribute("xmlns:" + RedoubtPackage.eNS_PREFIX, RedoubtPackage.eNS_URI);
        writer.complete(writer.folded);
        return writer.xml.toString();
    }

    /** A number as the grammar has it, where a sign is an operator. */
    static Expression literal(double value, String unit) {
        NumberLiteral literal = RedoubtFactory.eINSTANCE.createNumberLiteral();
        literal.setValue(Math.abs(value));
        if (!unit.isEmpty()) {
            literal.setUnit(unit);
        }
        if (value >= 0) {
            return literal;
        }
        UnaryOperation negation = RedoubtFactory.eINSTANCE.createUnaryOperation();
        negation.setOperator(UnaryOperator.NEGATE);
        negation.setOperand(literal);
        return negation;
    }

    private Model fold(Elaboration model, Path folder) {
        Model own = model.model();
        List<Declaration> kept = Imports.declarations(Imports.closure(own), Declaration.class).stream()
                .filter(each -> own.equals(each.eContainer())
                        || each instanceof SystemDefinition
                        || !(each instanceof Analysis || each instanceof Requirement))
                .toList();
        EcoreUtil.Copier copies = new EcoreUtil.Copier();
        Model whole = RedoubtFactory.eINSTANCE.createModel();
        whole.setName(own.getName());
        whole.getDeclarations().addAll(copies.copyAll(kept));
        copies.copyReferences();
        documentation.put(whole, origin.documentationOf(own));
        kept.forEach(each -> documentation.put(Objects.requireNonNull(copies.get(each)), origin.documentationOf(each)));
        copies.forEach((original, copy) -> {
            if (copy instanceof Parameter parameter && model.overrides().containsKey(parameter.getName())) {
                parameter.setValue(
                        expression(Objects.requireNonNull(model.overrides().get(parameter.getName()))));
            }
            EStructuralFeature path = copy.eClass().getEStructuralFeature("path");
            if (path != null && copy.eGet(path) instanceof String data) {
                copy.eSet(path, rebased(data, ((RdtResource) original.eResource()).path(), folder));
            }
        });
        return whole;
    }

    private static String rebased(String data, Path user, Path folder) {
        Path given = Path.of(data.replace('\\', '/'));
        Path file = user.toAbsolutePath().resolveSibling(given).normalize();
        boolean reachable = !given.isAbsolute() && Objects.equals(folder.getRoot(), file.getRoot());
        return (reachable ? folder.relativize(file) : file).toString().replace('\\', '/');
    }

    /** In the value's own unit if that gives back the very same number, and else in seconds and bytes. */
    private static Expression expression(Quantity quantity) {
        double value = quantity.value();
        for (Unit unit : List.of(quantity.unit(), Unit.base(quantity.dimension()))) {
            double amount = unit.equals(Unit.base(quantity.dimension())) ? value : unit.fromBase(value);
            if (unit.equals(Unit.NONE)
                    || Units.parse(unit.symbol())
                            .filter(read -> read.toBase(amount) == value)
                            .isPresent()) {
                return literal(amount, unit.symbol());
            }
        }
        Expression timed = times(literal(value, ""), "s", quantity.dimension().time());
        return times(timed, "B", quantity.dimension().data());
    }

    private static Expression times(Expression factor, String unit, int power) {
        Expression product = factor;
        for (int i = 0; i < Math.abs(power); i++) {
            BinaryOperation next = RedoubtFactory.eINSTANCE.createBinaryOperation();
            next.setLeft(product);
            next.setOperator(power > 0 ? BinaryOperator.TIMES : BinaryOperator.DIVIDE);
            next.setRight(literal(1, unit));
            product = next;
        }
        return product;
    }

    /** Writes the features of an element whose tag is open, and closes it. */
    private void complete(EObject element) {
        Map<EStructuralFeature, List<String>> set = features.of(element);
        set.values().forEach(texts -> texts.forEach(this::requireWritable));
        set.forEach((feature, texts) -> {
            if (!isList(feature)) {
                xml.attribute(feature.getName(), String.join(" ", texts));
            }
        });
        String comment = documentation.getOrDefault(element, "");
        if (!comment.isEmpty()) {
            xml.open("xmi:Extension")
                    .attribute("extender", EXTENDER)
                    .attribute(DOCUMENTATION, comment)
                    .close();
        }
        set.forEach((feature, texts) -> {
            if (isList(feature)) {
                texts.forEach(text -> xml.leaf(feature.getName(), text));
            }
        });
        for (EReference feature : element.eClass().getEAllContainments()) {
            for (Object value : Printer.values(element, feature)) {
                EObject child = (EObject) value;
                xml.open(feature.getName());
                if (!child.eClass().equals(feature.getEReferenceType())) {
                    xml.attribute("xsi:type", typeName(child));
                }
                complete(child);
            }
        }
        xml.close();
    }

    private void requireWritable(String text) {
        XmlOutput.unwritable(text).ifPresent(c -> {
            throw new BadInputException(Diagnostic.error(
                    Place.of(origin.inputs().get(0).file()),
                    String.format(Locale.ROOT, "XML cannot hold the character U+%04X in '%s'", c, text),
                    "not-exportable"));
        });
    }

    private static boolean isList(EStructuralFeature feature) {
        return feature instanceof EAttribute && feature.isMany();
    }

    private static String typeName(EObject element) {
        return RedoubtPackage.eNS_PREFIX + ":" + element.eClass().getName();
    }
}
