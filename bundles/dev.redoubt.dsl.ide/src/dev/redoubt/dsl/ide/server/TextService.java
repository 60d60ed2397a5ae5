package dev.redoubt.dsl.ide.server;

import dev.redoubt.core.diagnostic.BadInputException;
import dev.redoubt.dsl.ide.Problem;
import dev.redoubt.dsl.ide.Source;
import dev.redoubt.dsl.ide.assist.Completion;
import dev.redoubt.dsl.ide.assist.Completions;
import dev.redoubt.dsl.ide.assist.QuickFix;
import dev.redoubt.dsl.ide.navigation.FoldingRanges;
import dev.redoubt.dsl.ide.navigation.NameOccurrence;
import dev.redoubt.dsl.ide.navigation.OutlineNode;
import dev.redoubt.dsl.ide.navigation.References;
import dev.redoubt.dsl.ide.navigation.Rename;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.stream.IntStream;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionKind;
import org.eclipse.lsp4j.CodeActionParams;
import org.eclipse.lsp4j.Command;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.CompletionList;
import org.eclipse.lsp4j.CompletionParams;
import org.eclipse.lsp4j.DefinitionParams;
import org.eclipse.lsp4j.DidChangeTextDocumentParams;
import org.eclipse.lsp4j.DidCloseTextDocumentParams;
import org.eclipse.lsp4j.DidOpenTextDocumentParams;
import org.eclipse.lsp4j.DidSaveTextDocumentParams;
import org.eclipse.lsp4j.DocumentFormattingParams;
import org.eclipse.lsp4j.DocumentSymbol;
import org.eclipse.lsp4j.DocumentSymbolParams;
import org.eclipse.lsp4j.FoldingRange;
import org.eclipse.lsp4j.FoldingRangeRequestParams;
import org.eclipse.lsp4j.Hover;
import org.eclipse.lsp4j.HoverParams;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.LocationLink;
import org.eclipse.lsp4j.MarkupContent;
import org.eclipse.lsp4j.MarkupKind;
import org.eclipse.lsp4j.ReferenceParams;
import org.eclipse.lsp4j.RenameParams;
import org.eclipse.lsp4j.SemanticTokens;
import org.eclipse.lsp4j.SemanticTokensParams;
import org.eclipse.lsp4j.SymbolInformation;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.eclipse.lsp4j.jsonrpc.ResponseErrorException;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseError;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.eclipse.lsp4j.services.TextDocumentService;
import org.jspecify.annotations.Nullable;

/** Answers the requests about documents, in the order in which they came. */
final class TextService implements TextDocumentService {
    private final OpenDocuments documents;
    private final Executor worker;
    private final DiagnosticsPublisher publisher;
    private volatile boolean snippets;

    TextService(OpenDocuments documents, Executor worker, DiagnosticsPublisher publisher) {
        this.documents = documents;
        this.worker = worker;
        this.publisher = publisher;
    }

    void useSnippets(boolean supported) {
        snippets = supported;
    }

    @Override
    public void didOpen(DidOpenTextDocumentParams params) {
        change(() -> documents.put(
                params.getTextDocument().getUri(), params.getTextDocument().getText()));
    }

    @Override
    public void didChange(DidChangeTextDocumentParams params) {
        change(() -> params.getContentChanges()
                .forEach(whole -> documents.put(params.getTextDocument().getUri(), whole.getText())));
    }

    @Override
    public void didClose(DidCloseTextDocumentParams params) {
        change(() -> {
            documents.remove(params.getTextDocument().getUri());
            publisher.clear(params.getTextDocument().getUri());
        });
    }

    @Override
    public void didSave(DidSaveTextDocumentParams params) {
        publisher.schedule();
    }

    @Override
    public CompletableFuture<Either<List<CompletionItem>, CompletionList>> completion(CompletionParams params) {
        return answer(params.getTextDocument(), (source, at) -> {
            List<Completion> found = Completions.at(source, at.offset(params.getPosition()));
            LspConverter messages = new LspConverter(at);
            return Either.forLeft(IntStream.range(0, found.size())
                    .mapToObj(i -> messages.item(found.get(i), i, snippets))
                    .toList());
        });
    }

    @Override
    public CompletableFuture<Hover> hover(HoverParams params) {
        return answer(
                params.getTextDocument(),
                (source, at) -> dev.redoubt.dsl.ide.assist.Hover.at(source, at.offset(params.getPosition()))
                        .map(found -> new Hover(
                                new MarkupContent(
                                        MarkupKind.PLAINTEXT,
                                        found.heading() + "\n" + String.join("\n", found.lines())),
                                at.range(found.span())))
                        .orElse(null));
    }

    @Override
    public CompletableFuture<Either<List<? extends Location>, List<? extends LocationLink>>> definition(
            DefinitionParams params) {
        return answer(
                params.getTextDocument(),
                (source, at) ->
                        Either.forLeft(NameOccurrence.definition(source, at.offset(params.getPosition()))
                                .map(found -> location(source, found))
                                .stream()
                                .toList()));
    }

    @Override
    public CompletableFuture<List<? extends Location>> references(ReferenceParams params) {
        return answer(params.getTextDocument(), (source, at) -> {
            var models = documents.models();
            return NameOccurrence.at(source, at.offset(params.getPosition())).stream()
                    .flatMap(start -> References.to(start.element(), source, models).mentions().stream())
                    .filter(mention ->
                            !mention.isDeclaration() || params.getContext().isIncludeDeclaration())
                    .map(mention -> location(source, mention.location()))
                    .toList();
        });
    }

    @Override
    public CompletableFuture<WorkspaceEdit> rename(RenameParams params) {
        return answer(params.getTextDocument(), (source, at) -> {
            Map<String, List<TextEdit>> changes = new LinkedHashMap<>();
            // Clients offer the old name as it is written, quotes and all.
            String name = params.getNewName().replaceFirst("^\"(.*)\"$", "$1");
            Rename.edits(source, at.offset(params.getPosition()), name, documents.models())
                    .forEach((file, edits) -> changes.put(
                            documents.uriOf(file),
                            new Positions(source.workspace().source(file)).edits(edits)));
            return new WorkspaceEdit(changes);
        });
    }

    @Override
    public CompletableFuture<List<? extends TextEdit>> formatting(DocumentFormattingParams params) {
        return answer(
                params.getTextDocument(),
                (source, at) ->
                        source.resource().syntaxFault().isPresent() ? List.of() : at.edits(source.formatting()));
    }

    @Override
    @SuppressWarnings("deprecation") // the protocol's signature still names the older kind of answer
    public CompletableFuture<List<Either<SymbolInformation, DocumentSymbol>>> documentSymbol(
            DocumentSymbolParams params) {
        return answer(
                params.getTextDocument(),
                (source, at) -> OutlineNode.of(source).stream()
                        .map(node ->
                                Either.<SymbolInformation, DocumentSymbol>forRight(new LspConverter(at).symbol(node)))
                        .toList());
    }

    @Override
    public CompletableFuture<List<FoldingRange>> foldingRange(FoldingRangeRequestParams params) {
        return answer(
                params.getTextDocument(),
                (source, at) -> FoldingRanges.of(source).stream()
                        .map(span -> new FoldingRange(
                                at.position(span.offset()).getLine(),
                                at.position(span.end()).getLine()))
                        .toList());
    }

    @Override
    public CompletableFuture<List<Either<Command, CodeAction>>> codeAction(CodeActionParams params) {
        return answer(params.getTextDocument(), (source, at) -> {
            List<Either<Command, CodeAction>> actions = new ArrayList<>();
            for (Problem problem : source.problems()) {
                if (problem.span().offset() > at.offset(params.getRange().getEnd())
                        || problem.span().end() < at.offset(params.getRange().getStart())) {
                    continue;
                }
                for (QuickFix fix : QuickFix.of(source, problem)) {
                    CodeAction action = new CodeAction(fix.label());
                    action.setKind(CodeActionKind.QuickFix);
                    action.setDiagnostics(List.of(new LspConverter(at).diagnostic(problem)));
                    action.setEdit(new WorkspaceEdit(
                            Map.of(params.getTextDocument().getUri(), at.edits(List.of(fix.edit())))));
                    actions.add(Either.forRight(action));
                }
            }
            return actions;
        });
    }

    @Override
    public CompletableFuture<SemanticTokens> semanticTokensFull(SemanticTokensParams params) {
        return answer(params.getTextDocument(), (source, at) -> new LspConverter(at).tokens(source.text()));
    }

    private interface Question<T> {
        @Nullable
        T ask(Source source, Positions at) throws IOException;
    }

    private <T> CompletableFuture<T> answer(TextDocumentIdentifier document, Question<T> question) {
        return CompletableFuture.supplyAsync(
                () -> {
                    try {
                        Source source = documents.source(document.getUri());
                        return question.ask(source, new Positions(source));
                    } catch (BadInputException e) {
                        throw new ResponseErrorException(new ResponseError(
                                ResponseErrorCode.RequestFailed,
                                e.diagnostics().get(0).message(),
                                null));
                    } catch (IOException e) {
                        throw new UncheckedIOException(e);
                    }
                },
                worker);
    }

    private void change(Runnable update) {
        worker.execute(update);
        publisher.schedule();
    }

    private Location location(Source from, dev.redoubt.dsl.ide.navigation.Location place) {
        return new Location(
                documents.uriOf(place.file()),
                new Positions(from.workspace().source(place.file())).range(place.span()));
    }
}
