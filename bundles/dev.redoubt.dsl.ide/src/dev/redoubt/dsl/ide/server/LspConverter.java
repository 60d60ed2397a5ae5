package dev.redoubt.dsl.ide.server;

import dev.redoubt.dsl.ide.Highlighter;
import dev.redoubt.dsl.ide.Problem;
import dev.redoubt.dsl.ide.Span;
import dev.redoubt.dsl.ide.assist.Completion;
import dev.redoubt.dsl.ide.navigation.OutlineNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.CompletionItemKind;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.DiagnosticSeverity;
import org.eclipse.lsp4j.DocumentSymbol;
import org.eclipse.lsp4j.InsertTextFormat;
import org.eclipse.lsp4j.InsertTextMode;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.SemanticTokens;
import org.eclipse.lsp4j.SymbolKind;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.jsonrpc.messages.Either;

/** The services' answers about one text, in the protocol's types. */
record LspConverter(Positions positions) {
    static final List<String> TOKEN_TYPES = List.of("keyword", "number", "type", "string", "comment");

    private static final Pattern LINE = Pattern.compile("[^\\r\\n]+");

    Diagnostic diagnostic(Problem problem) {
        DiagnosticSeverity severity = problem.isError() ? DiagnosticSeverity.Error : DiagnosticSeverity.Warning;
        return new Diagnostic(positions.range(problem.span()), problem.message(), severity, "redoubt", problem.code());
    }

    CompletionItem item(Completion completion, int rank, boolean snippets) {
        CompletionItem item = new CompletionItem(completion.label());
        item.setDetail(completion.detail());
        item.setSortText(String.format(Locale.ROOT, "%05d", rank));
        item.setKind(
                switch (completion.kind()) {
                    case REFERENCE -> CompletionItemKind.Reference;
                    case TEMPLATE -> CompletionItemKind.Snippet;
                    case KEYWORD -> CompletionItemKind.Keyword;
                    case UNIT -> CompletionItemKind.Unit;
                    case FUNCTION -> CompletionItemKind.Function;
                });
        item.setInsertTextMode(InsertTextMode.AsIs);
        item.setInsertTextFormat(snippets ? InsertTextFormat.Snippet : InsertTextFormat.PlainText);
        item.setTextEdit(Either.forLeft(new TextEdit(
                positions.range(completion.replaced()), snippets ? snippet(completion) : completion.text())));
        return item;
    }

    DocumentSymbol symbol(OutlineNode node) {
        SymbolKind kind = node.analysis()
                ? SymbolKind.Function
                : node.children().isEmpty() ? SymbolKind.Field : SymbolKind.Namespace;
        List<DocumentSymbol> children =
                node.children().stream().map(this::symbol).toList();
        return new DocumentSymbol(
                node.label(),
                kind,
                positions.range(node.span()),
                positions.range(node.focus()),
                node.keyword(),
                children);
    }

    /** Five numbers for each line of each token, relative to the one before. */
    SemanticTokens tokens(String text) {
        List<Integer> data = new ArrayList<>();
        Position previous = new Position(0, 0);
        for (Highlighter.Styled token : Highlighter.of(text)) {
            for (var line : LINE.matcher(token.span().in(text)).results().toList()) {
                Position start = positions.position(token.span().offset() + line.start());
                int down = start.getLine() - previous.getLine();
                int across = start.getCharacter() - (down == 0 ? previous.getCharacter() : 0);
                data.addAll(
                        List.of(down, across, line.group().length(), TOKEN_TYPES.indexOf(typeOf(token.style())), 0));
                previous = start;
            }
        }
        return new SemanticTokens(data);
    }

    private static String typeOf(Highlighter.Style style) {
        return switch (style) {
            case KEYWORD -> "keyword";
            case NUMBER -> "number";
            case UNIT -> "type";
            case STRING -> "string";
            case COMMENT, DOCUMENTATION -> "comment";
        };
    }

    private static String snippet(Completion completion) {
        String text = completion.text();
        StringBuilder snippet = new StringBuilder();
        int from = 0;
        for (int i = 0; i < completion.fields().size(); i++) {
            Span field = completion.fields().get(i);
            snippet.append(escape(text.substring(from, field.offset())))
                    .append("${" + (i + 1) + ":" + escape(field.in(text)) + "}");
            from = field.end();
        }
        int caret = Math.max(from, completion.caret());
        return snippet + escape(text.substring(from, caret)) + "$0" + escape(text.substring(caret));
    }

    private static String escape(String text) {
        return text.replaceAll("[\\\\$}]", "\\\\$0");
    }
}
