package dev.redoubt.dsl.ide.assist;

import com.google.common.util.concurrent.MoreExecutors;
import dev.redoubt.dsl.ide.Highlighter;
import dev.redoubt.dsl.ide.Source;
import dev.redoubt.dsl.ide.Workspace;
import dev.redoubt.model.check.Code;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.xtext.ide.editor.contentassist.ContentAssistContext;
import org.eclipse.xtext.ide.editor.contentassist.ContentAssistEntry;
import org.eclipse.xtext.ide.editor.contentassist.IIdeContentProposalAcceptor;
import org.eclipse.xtext.ide.editor.contentassist.IdeContentProposalProvider;
import org.eclipse.xtext.ide.editor.contentassist.antlr.ContentAssistContextFactory;
import org.eclipse.xtext.util.TextRegion;

/** Content assist, by Xtext's engine. */
public final class Completions {
    private Completions() {}

    /** What can be written at an offset, the likeliest first. */
    public static List<Completion> at(Source source, int offset) {
        boolean tooDeep = source.resource()
                .syntaxFault()
                .filter(fault -> fault.code() == Code.TOO_LARGE)
                .isPresent();
        if (tooDeep || isInComment(source.text(), offset)) {
            return List.of();
        }
        ContentAssistContextFactory factory = Workspace.service(ContentAssistContextFactory.class);
        factory.setPool(MoreExecutors.newDirectExecutorService());
        ContentAssistContext[] contexts =
                factory.create(source.text(), new TextRegion(offset, 0), offset, source.resource());
        Map<String, Completion> found = new LinkedHashMap<>();
        Workspace.service(IdeContentProposalProvider.class)
                .createProposals(List.of(contexts), new IIdeContentProposalAcceptor() {
                    @Override
                    public void accept(ContentAssistEntry entry, int priority) {
                        Completion completion = (Completion) entry.getSource();
                        found.putIfAbsent(completion.kind() + completion.text(), completion);
                    }

                    @Override
                    public boolean canAcceptMoreProposals() {
                        return true;
                    }
                });
        return found.values().stream()
                .sorted(Comparator.comparing(Completion::kind))
                .toList();
    }

    private static boolean isInComment(String text, int offset) {
        return Highlighter.of(text).stream()
                .filter(token ->
                        token.style() == Highlighter.Style.COMMENT || token.style() == Highlighter.Style.DOCUMENTATION)
                .map(Highlighter.Styled::span)
                .anyMatch(span ->
                        span.offset() < offset && offset < span.end() + (text.startsWith("//", span.offset()) ? 1 : 0));
    }
}
