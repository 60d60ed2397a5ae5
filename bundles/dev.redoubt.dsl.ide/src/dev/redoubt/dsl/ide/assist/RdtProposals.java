package dev.redoubt.dsl.ide.assist;

import dev.redoubt.analysis.AnalysisKinds;
import dev.redoubt.core.system.Feature;
import dev.redoubt.core.units.Dimension;
import dev.redoubt.core.units.Units;
import dev.redoubt.dsl.ide.Highlighter;
import dev.redoubt.dsl.ide.Span;
import dev.redoubt.dsl.ide.assist.Completion.Kind;
import dev.redoubt.dsl.ide.navigation.ElementLabels;
import dev.redoubt.dsl.syntax.Quoting;
import dev.redoubt.model.MetricReference;
import dev.redoubt.model.NamedElement;
import dev.redoubt.model.Need;
import dev.redoubt.model.Parameter;
import dev.redoubt.model.RedoubtPackage.Literals;
import dev.redoubt.model.Requirement;
import dev.redoubt.model.Study;
import dev.redoubt.model.SystemDefinition;
import dev.redoubt.model.program.ProgramNames;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.xtext.AbstractElement;
import org.eclipse.xtext.Alternatives;
import org.eclipse.xtext.Assignment;
import org.eclipse.xtext.CrossReference;
import org.eclipse.xtext.EcoreUtil2;
import org.eclipse.xtext.GrammarUtil;
import org.eclipse.xtext.Group;
import org.eclipse.xtext.Keyword;
import org.eclipse.xtext.RuleCall;
import org.eclipse.xtext.ide.editor.contentassist.ContentAssistContext;
import org.eclipse.xtext.ide.editor.contentassist.ContentAssistEntry;
import org.eclipse.xtext.ide.editor.contentassist.IIdeContentProposalAcceptor;
import org.eclipse.xtext.ide.editor.contentassist.IdeContentProposalProvider;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.eclipse.xtext.resource.IEObjectDescription;

/** Turns what Xtext's parser says may come next into completions. Each entry's source is its {@link Completion}. */
public class RdtProposals extends IdeContentProposalProvider {

    @Override
    protected void _createProposals(
            Keyword keyword, ContentAssistContext context, IIdeContentProposalAcceptor acceptor) {
        Stream.concat(Stream.of(keyword), optionsAfter(keyword)).forEach(each -> offer(each, context, acceptor));
    }

    /**
     * Where an option ends in an expression and an optional tail, as in "replicas 2 then 1", Xtext proposes the tail
     * but overlooks that the next option may come instead. These are the keywords that it misses.
     */
    private static Stream<Keyword> optionsAfter(Keyword keyword) {
        boolean startsTail = keyword.eContainer() instanceof Group tail
                && tail.getElements().get(0).equals(keyword)
                && GrammarUtil.isOptionalCardinality(tail)
                && tail.eContainer() instanceof Group option
                && option.getElements().indexOf(tail) == option.getElements().size() - 1;
        return startsTail
                        && keyword.eContainer().eContainer().eContainer() instanceof Alternatives options
                        && GrammarUtil.isMultipleCardinality(options)
                ? firstKeywords(options)
                : Stream.empty();
    }

    private static Stream<Keyword> firstKeywords(AbstractElement element) {
        if (element instanceof Alternatives alternatives) {
            return alternatives.getElements().stream().flatMap(RdtProposals::firstKeywords);
        }
        if (element instanceof Group group) {
            return firstKeywords(group.getElements().get(0));
        }
        if (element instanceof Assignment assignment) {
            return firstKeywords(assignment.getTerminal());
        }
        if (element instanceof RuleCall call) {
            return firstKeywords(call.getRule().getAlternatives());
        }
        return element instanceof Keyword keyword ? Stream.of(keyword) : Stream.empty();
    }

    private void offer(Keyword keyword, ContentAssistContext context, IIdeContentProposalAcceptor acceptor) {
        String word = keyword.getValue();
        boolean logical = List.of("and", "or", "not").contains(word);
        if (!Highlighter.isSyntax(keyword)
                || !Character.isLetter(word.charAt(0))
                || (logical && !inRequirement(context) && !inProgram(context) && !afterNeed(context))) {
            return;
        }
        Optional<Template> template = Template.of(keyword);
        offer(
                template.map(found ->
                                Completion.expand(Kind.TEMPLATE, word, found, replaced(context), newline(context)))
                        .orElseGet(() -> Completion.plain(Kind.KEYWORD, word, "", replaced(context))),
                context,
                acceptor);
    }

    @Override
    protected void _createProposals(
            CrossReference reference, ContentAssistContext context, IIdeContentProposalAcceptor acceptor) {
        EReference feature = GrammarUtil.getReference(reference);
        // A metric can feed any value, but elsewhere than here that is too rare to crowd the list with.
        boolean metricsFit = inRequirement(context)
                || context.getCurrentModel() instanceof Parameter
                || EcoreUtil2.getContainerOfType(context.getCurrentModel(), Study.class) != null;
        if (context.getCurrentModel() == null || (feature.equals(Literals.METRIC_REFERENCE__ANALYSIS) && !metricsFit)) {
            return;
        }
        for (IEObjectDescription candidate :
                getScopeProvider().getScope(context.getCurrentModel(), feature).getAllElements()) {
            String name = Quoting.write(candidate.getName().toString());
            EObject element = candidate.getEObjectOrProxy();
            if (feature.equals(Literals.SYSTEM_ANALYSIS__SYSTEM) && !(element instanceof SystemDefinition)) {
                continue;
            }
            offer(
                    Completion.plain(
                            Kind.REFERENCE,
                            name,
                            element instanceof NamedElement ? ElementLabels.of(element) : "built in",
                            replaced(context)),
                    context,
                    acceptor);
        }
    }

    @Override
    protected void _createProposals(
            Assignment assignment, ContentAssistContext context, IIdeContentProposalAcceptor acceptor) {
        String feature = assignment.getFeature();
        if (assignment.getTerminal() instanceof CrossReference reference) {
            _createProposals(reference, context, acceptor);
        } else if (assignment.getTerminal() instanceof Keyword keyword) {
            _createProposals(keyword, context, acceptor);
        } else if (feature.equals(Literals.NUMBER_LITERAL__UNIT.getName()) && isAfterSpaceInLine(context)) {
            for (String symbol : Units.symbols()) {
                Dimension dimension = Units.parse(symbol).orElseThrow().dimension();
                offer(
                        Completion.plain(Kind.UNIT, symbol, dimension.description(), replaced(context)),
                        context,
                        acceptor);
            }
        } else if (feature.equals(Literals.EXCLUSION__FEATURE.getName())) {
            Stream.of(Feature.values())
                    .filter(each -> each != Feature.UNSTATED_FAILURES)
                    .forEach(each -> offer(
                            Completion.plain(Kind.KEYWORD, each.words(), "left out on purpose", replaced(context)),
                            context,
                            acceptor));
        } else if (feature.equals(Literals.FUNCTION_CALL__FUNCTION.getName())) {
            boolean aggregate = GrammarUtil.containingRule(assignment).getName().equals(Literals.AGGREGATION.getName());
            for (String function : aggregate
                    ? ProgramNames.AGGREGATES
                    : inProgram(context) ? ProgramNames.FUNCTIONS : ProgramNames.ARITHMETIC) {
                Template call =
                        new Template("function", function + (aggregate ? "(${q} in ${neighbours}: $0)" : "($0)"));
                offer(Completion.expand(Kind.FUNCTION, function, call, replaced(context), ""), context, acceptor);
            }
        } else if (feature.equals(Literals.METRIC_REFERENCE__METRIC.getName())
                && context.getCurrentModel() instanceof MetricReference reference) {
            AnalysisKinds.READERS
                    .metrics(reference.getAnalysis())
                    .forEach((key, dimension) -> offer(
                            Completion.plain(Kind.REFERENCE, key, dimension.description(), replaced(context)),
                            context,
                            acceptor));
        }
    }

    private void offer(Completion completion, ContentAssistContext context, IIdeContentProposalAcceptor acceptor) {
        // A quoted name is also found by what is inside its quotes.
        String typed = context.getPrefix().startsWith("\"")
                ? completion.label()
                : completion.label().replaceFirst("^\"", "");
        ContentAssistEntry entry = getProposalCreator().createProposal(typed, context);
        if (entry != null) {
            entry.setSource(completion);
            acceptor.accept(entry, 0);
        }
    }

    private static Span replaced(ContentAssistContext context) {
        return new Span(
                context.getOffset() - context.getPrefix().length(),
                context.getPrefix().length());
    }

    private static boolean inProgram(ContentAssistContext context) {
        return ProgramNames.programOf(context.getCurrentModel()).isPresent();
    }

    private static boolean afterNeed(ContentAssistContext context) {
        INode last = context.getLastCompleteNode();
        return last != null
                && EcoreUtil2.getContainerOfType(NodeModelUtils.findActualSemanticObjectFor(last), Need.class) != null;
    }

    private static boolean inRequirement(ContentAssistContext context) {
        INode last = context.getLastCompleteNode();
        EObject before = last == null ? null : NodeModelUtils.findActualSemanticObjectFor(last);
        return EcoreUtil2.getContainerOfType(before, Requirement.class) != null
                || (last != null && last.getText().equals("require"));
    }

    /** Right after a digit the number may not be finished, and on a new line a statement is likelier than a unit. */
    private static boolean isAfterSpaceInLine(ContentAssistContext context) {
        return !lineBefore(context).isBlank()
                && (lineBefore(context).endsWith(" ") || !context.getPrefix().isEmpty());
    }

    private static String newline(ContentAssistContext context) {
        String line = lineBefore(context);
        String ending = context.getRootNode().getText().contains("\r\n") ? "\r\n" : "\n";
        return ending + line.substring(0, line.length() - line.stripLeading().length());
    }

    private static String lineBefore(ContentAssistContext context) {
        String text = context.getRootNode().getText();
        int end = Math.min(text.length(), replaced(context).offset());
        return text.substring(Math.max(text.lastIndexOf('\n', end - 1), text.lastIndexOf('\r', end - 1)) + 1, end);
    }
}
