package dev.redoubt.ui.editor;

import dev.redoubt.dsl.ide.Span;
import dev.redoubt.dsl.ide.assist.Completion;
import dev.redoubt.ui.Ui;
import java.util.Locale;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.DocumentEvent;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.contentassist.ICompletionProposal;
import org.eclipse.jface.text.contentassist.ICompletionProposalExtension2;
import org.eclipse.jface.text.contentassist.ICompletionProposalExtension6;
import org.eclipse.jface.text.contentassist.IContextInformation;
import org.eclipse.jface.text.link.LinkedModeModel;
import org.eclipse.jface.text.link.LinkedModeUI;
import org.eclipse.jface.text.link.LinkedPosition;
import org.eclipse.jface.text.link.LinkedPositionGroup;
import org.eclipse.jface.viewers.StyledString;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.Point;
import org.eclipse.ui.texteditor.link.EditorLinkedModeUI;
import org.jspecify.annotations.Nullable;

/** One completion in the list. After a template is inserted, Tab goes from field to field. */
final class Proposal implements ICompletionProposal, ICompletionProposalExtension2, ICompletionProposalExtension6 {
    private final Completion completion;
    private final int start;

    Proposal(Completion completion) {
        this.completion = completion;
        this.start = completion.replaced().offset();
    }

    @Override
    public void apply(IDocument document) {
        replace(document, completion.replaced().end());
    }

    @Override
    public void apply(ITextViewer viewer, char trigger, int stateMask, int offset) {
        replace(viewer.getDocument(), offset);
        if (completion.fields().isEmpty()) {
            return;
        }
        try {
            LinkedModeModel fields = new LinkedModeModel();
            for (Span field : completion.fields()) {
                LinkedPositionGroup group = new LinkedPositionGroup();
                group.addPosition(new LinkedPosition(viewer.getDocument(), start + field.offset(), field.length()));
                fields.addGroup(group);
            }
            fields.forceInstall();
            LinkedModeUI mode = new EditorLinkedModeUI(fields, viewer);
            mode.setExitPosition(viewer, start + completion.caret(), 0, Integer.MAX_VALUE);
            mode.setCyclingMode(LinkedModeUI.CYCLE_NEVER);
            mode.enter();
        } catch (BadLocationException e) {
            Ui.log("A template does not fit the text", e);
        }
    }

    @Override
    public Point getSelection(IDocument document) {
        Span first = completion.fields().isEmpty()
                ? new Span(completion.caret(), 0)
                : completion.fields().get(0);
        return new Point(start + first.offset(), first.length());
    }

    /** Whether it still fits what has been typed since the list appeared. */
    @Override
    public boolean validate(IDocument document, int offset, @Nullable DocumentEvent event) {
        if (offset < start || offset > document.getLength()) {
            return false;
        }
        String typed = document.get().substring(start, offset).toLowerCase(Locale.ROOT);
        String label = completion.label().toLowerCase(Locale.ROOT);
        return offset == completion.replaced().end() || label.startsWith(typed) || label.startsWith('"' + typed);
    }

    @Override
    public String getDisplayString() {
        return completion.label();
    }

    @Override
    public StyledString getStyledDisplayString() {
        return new StyledString(completion.label()).append("  " + completion.detail(), StyledString.QUALIFIER_STYLER);
    }

    @Override
    public @Nullable String getAdditionalProposalInfo() {
        return completion.kind() == Completion.Kind.TEMPLATE ? completion.text() + "\n\n" + completion.detail() : null;
    }

    @Override
    public Image getImage() {
        return completion.kind() == Completion.Kind.REFERENCE
                ? Symbols.imageOf(completion.detail())
                : Symbols.imageOf(completion.label());
    }

    @Override
    public @Nullable IContextInformation getContextInformation() {
        return null;
    }

    @Override
    public void selected(ITextViewer viewer, boolean smartToggle) {}

    @Override
    public void unselected(ITextViewer viewer) {}

    private void replace(IDocument document, int end) {
        try {
            document.replace(start, end - start, completion.text());
        } catch (BadLocationException e) {
            Ui.log("A completion does not fit the text", e);
        }
    }
}
