package dev.redoubt.dsl.formatting;

import dev.redoubt.core.diagnostic.Lines;
import dev.redoubt.dsl.formatting.Gap.Kind;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.eclipse.xtext.formatting2.FormatterRequest;
import org.eclipse.xtext.formatting2.IFormatter2;
import org.eclipse.xtext.formatting2.regionaccess.IComment;
import org.eclipse.xtext.formatting2.regionaccess.IHiddenRegion;
import org.eclipse.xtext.formatting2.regionaccess.IHiddenRegionPart;
import org.eclipse.xtext.formatting2.regionaccess.ISemanticRegion;
import org.eclipse.xtext.formatting2.regionaccess.ITextRegionAccess;
import org.eclipse.xtext.formatting2.regionaccess.ITextReplacement;
import org.eclipse.xtext.util.ITextRegion;

/**
 * Rewrites the white space between tokens, and nothing else. Every comment stays between the same two tokens, and on
 * the line of the token before it if it was there.
 */
public class RdtFormatter implements IFormatter2 {
    private static final String INDENT = "    ";
    private static final Pattern LINE_END = Pattern.compile("\r\n|\r|\n");
    private static final Pattern STARRED_LINE = Pattern.compile("(?<=[\r\n])[ \t]*\\*");

    @Override
    public List<ITextReplacement> format(FormatterRequest request) {
        ITextRegionAccess access = request.getTextRegionAccess();
        String newline = new Lines("", access.regionForDocument().getText()).separator();
        Layout layout = new Layout();
        List<ITextReplacement> replacements = new ArrayList<>();
        IHiddenRegion hidden = access.regionForRootEObject().getPreviousHiddenRegion();
        for (; hidden != null; hidden = hidden.getNextHiddenRegion()) {
            ISemanticRegion previous = hidden.getPreviousSemanticRegion();
            ISemanticRegion next = hidden.getNextSemanticRegion();
            Gap gap = previous == null || next == null ? new Gap(Kind.STATEMENT, 0) : layout.between(previous, next);
            String text = render(hidden, gap, newline);
            if (isWanted(request, hidden) && !text.equals(hidden.getText())) {
                replacements.add(hidden.replaceWith(text));
            }
        }
        return replacements;
    }

    private static boolean isWanted(FormatterRequest request, IHiddenRegion hidden) {
        if (request.isFormatUndefinedHiddenRegionsOnly() && !hidden.isUndefined()) {
            return false;
        }
        for (ITextRegion region : request.getRegions()) {
            if (region.contains(hidden)) {
                return true;
            }
        }
        return request.getRegions().isEmpty();
    }

    private static String render(IHiddenRegion hidden, Gap gap, String newline) {
        boolean fileStart = hidden.getPreviousSemanticRegion() == null;
        StringBuilder out = new StringBuilder();
        int breaks = 0;
        boolean broken = fileStart;
        boolean lineComment = false;
        for (IHiddenRegionPart part : hidden.getParts()) {
            if (!(part instanceof IComment)) {
                breaks += (int) LINE_END.matcher(part.getText()).results().count();
                continue;
            }
            String indent = INDENT.repeat(gap.commentIndent());
            if (breaks > 0 && !(fileStart && out.isEmpty())) {
                out.append(newline.repeat(broken || gap.kind() != Kind.LINE ? lines(gap, breaks, broken) : 1))
                        .append(indent);
                broken = true;
            } else if (!(fileStart && out.isEmpty())) {
                out.append(' ');
            }
            lineComment = part.getText().startsWith("//");
            out.append(
                    lineComment
                            ? part.getText().stripTrailing()
                            : STARRED_LINE.matcher(part.getText()).replaceAll(indent + " *"));
            breaks = 0;
        }
        if (hidden.getNextSemanticRegion() == null) {
            return out + newline;
        }
        boolean bare = out.isEmpty();
        if (bare && (fileStart || gap.kind() == Kind.NONE)) {
            return "";
        }
        if (!gap.breaksLine() && !lineComment && breaks == 0) {
            return out + " ";
        }
        boolean closing = gap.indent() < gap.commentIndent();
        return out + newline.repeat(closing ? 1 : lines(gap, breaks, broken)) + INDENT.repeat(gap.indent());
    }

    /** How many line ends to write where the author had some. A required blank line comes before any comment. */
    private static int lines(Gap gap, int written, boolean alreadyBroken) {
        if (!alreadyBroken && gap.kind() != Kind.STATEMENT) {
            return gap.kind() == Kind.PARAGRAPH ? 2 : 1;
        }
        return written > 1 ? 2 : 1;
    }
}
