package dev.redoubt.dsl.ide.server;

import dev.redoubt.core.Redoubt;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledExecutorService;
import org.eclipse.lsp4j.ClientCapabilities;
import org.eclipse.lsp4j.CompletionCapabilities;
import org.eclipse.lsp4j.CompletionItemCapabilities;
import org.eclipse.lsp4j.CompletionOptions;
import org.eclipse.lsp4j.DidChangeConfigurationParams;
import org.eclipse.lsp4j.DidChangeWatchedFilesParams;
import org.eclipse.lsp4j.InitializeParams;
import org.eclipse.lsp4j.InitializeResult;
import org.eclipse.lsp4j.SemanticTokensLegend;
import org.eclipse.lsp4j.SemanticTokensWithRegistrationOptions;
import org.eclipse.lsp4j.ServerCapabilities;
import org.eclipse.lsp4j.ServerInfo;
import org.eclipse.lsp4j.SetTraceParams;
import org.eclipse.lsp4j.TextDocumentClientCapabilities;
import org.eclipse.lsp4j.TextDocumentSyncKind;
import org.eclipse.lsp4j.jsonrpc.Launcher;
import org.eclipse.lsp4j.launch.LSPLauncher;
import org.eclipse.lsp4j.services.LanguageClient;
import org.eclipse.lsp4j.services.LanguageServer;
import org.eclipse.lsp4j.services.TextDocumentService;
import org.eclipse.lsp4j.services.WorkspaceService;

/** The language server's life: its capabilities, its one worker thread, and its end. */
public final class RdtServer {
    private RdtServer() {}

    /** Serves one client until it says to exit or hangs up, and returns whether it asked for a shutdown first. */
    public static boolean serve(InputStream in, OutputStream out) throws InterruptedException {
        Session session = new Session();
        Launcher<LanguageClient> launcher = LSPLauncher.createServerLauncher(session, in, out);
        session.client.complete(launcher.getRemoteProxy());
        try {
            Future<Void> listening = launcher.startListening();
            session.listening.complete(listening);
            listening.get();
        } catch (CancellationException e) {
            return session.shutDown;
        } catch (ExecutionException e) {
            throw new IllegalStateException(e.getCause());
        } finally {
            session.worker.shutdownNow();
        }
        return session.shutDown;
    }

    private static final class Session implements LanguageServer, WorkspaceService {
        final CompletableFuture<LanguageClient> client = new CompletableFuture<>();
        final CompletableFuture<Future<Void>> listening = new CompletableFuture<>();
        final ScheduledExecutorService worker = Executors.newSingleThreadScheduledExecutor();
        final OpenDocuments documents = new OpenDocuments();
        final DiagnosticsPublisher publisher = new DiagnosticsPublisher(
                documents, worker, message -> client.join().publishDiagnostics(message));
        final TextService text = new TextService(documents, worker, publisher);
        volatile boolean shutDown;

        @Override
        @SuppressWarnings("deprecation") // older clients send a root and no folders
        public CompletableFuture<InitializeResult> initialize(InitializeParams params) {
            text.useSnippets(Optional.ofNullable(params.getCapabilities())
                    .map(ClientCapabilities::getTextDocument)
                    .map(TextDocumentClientCapabilities::getCompletion)
                    .map(CompletionCapabilities::getCompletionItem)
                    .map(CompletionItemCapabilities::getSnippetSupport)
                    .orElse(false));
            return CompletableFuture.supplyAsync(
                    () -> {
                        if (params.getWorkspaceFolders() != null) {
                            params.getWorkspaceFolders().forEach(folder -> documents.addFolder(folder.getUri()));
                        } else if (params.getRootUri() != null) {
                            documents.addFolder(params.getRootUri());
                        }
                        return new InitializeResult(capabilities(), new ServerInfo("redoubt", Redoubt.VERSION));
                    },
                    worker);
        }

        @Override
        public CompletableFuture<Object> shutdown() {
            shutDown = true;
            return CompletableFuture.supplyAsync(() -> null, worker);
        }

        @Override
        public void exit() {
            listening.join().cancel(false);
        }

        @Override
        public TextDocumentService getTextDocumentService() {
            return text;
        }

        @Override
        public WorkspaceService getWorkspaceService() {
            return this;
        }

        @Override
        public void didChangeWatchedFiles(DidChangeWatchedFilesParams params) {
            publisher.schedule();
        }

        @Override
        public void didChangeConfiguration(DidChangeConfigurationParams params) {
            // There are no settings.
        }

        @Override
        public void setTrace(SetTraceParams params) {
            // There is no trace.
        }
    }

    private static ServerCapabilities capabilities() {
        ServerCapabilities offer = new ServerCapabilities();
        offer.setTextDocumentSync(TextDocumentSyncKind.Full);
        offer.setCompletionProvider(new CompletionOptions(false, List.of(".")));
        offer.setHoverProvider(true);
        offer.setDefinitionProvider(true);
        offer.setReferencesProvider(true);
        offer.setRenameProvider(true);
        offer.setDocumentFormattingProvider(true);
        offer.setDocumentSymbolProvider(true);
        offer.setFoldingRangeProvider(true);
        offer.setCodeActionProvider(true);
        offer.setSemanticTokensProvider(new SemanticTokensWithRegistrationOptions(
                new SemanticTokensLegend(LspConverter.TOKEN_TYPES, List.of()), true));
        return offer;
    }
}
