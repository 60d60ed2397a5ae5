package dev.redoubt.dsl.ide.assist;

import dev.redoubt.analysis.AnalysisKinds;
import dev.redoubt.core.result.Readings;
import dev.redoubt.core.units.Quantity;
import dev.redoubt.core.units.Unit;
import dev.redoubt.core.units.Units;
import dev.redoubt.dsl.ide.Highlighter;
import dev.redoubt.dsl.ide.Source;
import dev.redoubt.dsl.ide.Span;
import dev.redoubt.dsl.ide.navigation.ElementLabels;
import dev.redoubt.dsl.ide.navigation.NameOccurrence;
import dev.redoubt.model.Expression;
import dev.redoubt.model.MetricReference;
import dev.redoubt.model.NamedElement;
import dev.redoubt.model.Need;
import dev.redoubt.model.Study;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.EnumLiteralDeclaration;
import org.eclipse.xtext.Keyword;
import org.eclipse.xtext.nodemodel.ILeafNode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;

/** What is under the mouse: a heading, and lines of plain text with its documentation and evaluated values. */
public record Hover(Span span, String heading, List<String> lines) {
    /** The hover at an offset, if there is something to say. */
    public static Optional<Hover> at(Source source, int offset) {
        return source.tokenAt(offset)
                .flatMap(token -> NameOccurrence.at(source, offset)
                        .map(mention -> ofElement(source, mention))
                        .or(() -> ofKeyword(token))
                        .or(() -> ofExpression(source, token)));
    }

    private static Hover ofElement(Source source, NameOccurrence mention) {
        NamedElement element = mention.element();
        List<String> lines = new ArrayList<>();
        String documentation = source.modelFile().documentationOf(element);
        if (!documentation.isEmpty()) {
            lines.add(documentation);
        }
        for (EObject part : element.eContents()) {
            if (part instanceof Expression expression) {
                value(source, expression)
                        .ifPresent(value -> lines.add(
                                ElementLabels.words(part.eContainingFeature().getName()) + ": " + value));
            }
        }
        for (EObject part : element.eContents()) {
            if (part instanceof Need need) {
                lines.add("needs " + source.modelFile().textOf(need));
            }
        }
        if (!source.resource().equals(element.eResource())) {
            lines.add("Declared in " + NameOccurrence.fileOf(element).getFileName());
        }
        return new Hover(mention.span(), ElementLabels.of(element) + " " + element.getName(), lines);
    }

    private static Optional<Hover> ofKeyword(ILeafNode token) {
        EObject element = token.getGrammarElement() instanceof EnumLiteralDeclaration literal
                ? literal.getLiteral()
                : token.getGrammarElement();
        return element instanceof Keyword keyword && Highlighter.isSyntax(keyword)
                ? Template.of(keyword)
                        .map(template -> new Hover(Span.of(token), keyword.getValue(), List.of(template.description())))
                : Optional.empty();
    }

    private static Optional<Hover> ofExpression(Source source, ILeafNode token) {
        if (!(NodeModelUtils.findActualSemanticObjectFor(token) instanceof Expression expression)
                || source.resource().model().isEmpty()) {
            return Optional.empty();
        }
        Optional<String> meaning = expression instanceof MetricReference metric
                ? source.diagnosis()
                        .elaboration()
                        .filter(model -> metric.getAnalysis() instanceof Study)
                        .flatMap(model -> model.dimension(metric.getAnalysis(), metric.getMetric()))
                        .or(() -> Optional.ofNullable(AnalysisKinds.READERS
                                .metrics(metric.getAnalysis())
                                .get(metric.getMetric())))
                        .map(dimension -> "A metric: " + dimension.description())
                : value(source, expression).map(value -> "= " + value);
        Span span = Span.of(NodeModelUtils.findActualNodeFor(expression));
        return meaning.map(line -> new Hover(span, source.modelFile().textOf(expression), List.of(line)));
    }

    /** The value in its own unit, and in the usual one if that differs: 200 FIT = 2e-7 /h. */
    private static Optional<String> value(Source source, Expression expression) {
        return source.diagnosis()
                .elaboration()
                .flatMap(model -> model.value(expression))
                .map(Hover::text);
    }

    private static String text(Quantity value) {
        Unit usual = Units.natural(value.dimension(), value.value());
        String written = Readings.of(value.value(), value.unit());
        return usual.symbol().equals(value.unit().symbol())
                ? written
                : written + " = " + Readings.of(value.value(), usual);
    }
}
