package dev.redoubt.cli;

import static java.util.concurrent.TimeUnit.SECONDS;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.LinkedBlockingQueue;
import org.eclipse.lsp4j.ClientCapabilities;
import org.eclipse.lsp4j.CodeActionContext;
import org.eclipse.lsp4j.CodeActionParams;
import org.eclipse.lsp4j.CompletionCapabilities;
import org.eclipse.lsp4j.CompletionItemCapabilities;
import org.eclipse.lsp4j.CompletionParams;
import org.eclipse.lsp4j.DefinitionParams;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.DidChangeTextDocumentParams;
import org.eclipse.lsp4j.DidOpenTextDocumentParams;
import org.eclipse.lsp4j.DocumentFormattingParams;
import org.eclipse.lsp4j.DocumentSymbolParams;
import org.eclipse.lsp4j.FoldingRange;
import org.eclipse.lsp4j.FoldingRangeRequestParams;
import org.eclipse.lsp4j.FormattingOptions;
import org.eclipse.lsp4j.HoverParams;
import org.eclipse.lsp4j.InitializeParams;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.MessageActionItem;
import org.eclipse.lsp4j.MessageParams;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.PublishDiagnosticsParams;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.ReferenceContext;
import org.eclipse.lsp4j.ReferenceParams;
import org.eclipse.lsp4j.RenameParams;
import org.eclipse.lsp4j.SemanticTokensParams;
import org.eclipse.lsp4j.ShowMessageRequestParams;
import org.eclipse.lsp4j.TextDocumentClientCapabilities;
import org.eclipse.lsp4j.TextDocumentContentChangeEvent;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.eclipse.lsp4j.TextDocumentItem;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.VersionedTextDocumentIdentifier;
import org.eclipse.lsp4j.WorkspaceFolder;
import org.eclipse.lsp4j.jsonrpc.Launcher;
import org.eclipse.lsp4j.launch.LSPLauncher;
import org.eclipse.lsp4j.services.LanguageClient;
import org.eclipse.lsp4j.services.LanguageServer;
import org.eclipse.lsp4j.services.TextDocumentService;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** Talks to {@code redoubt lsp}, in a process of its own, as an editor would. */
class LanguageServerTest {
    private static final String TEXT = "model m\nimport \"lib.rdt\"\napplication a {\n    task t wcet slwo\n}\n";

    private final BlockingQueue<PublishDiagnosticsParams> published = new LinkedBlockingQueue<>();

    @Test
    @Timeout(120)
    void aSessionFromStartToExit(@TempDir Path root) throws Exception {
        Path folder = Files.createDirectory(root.resolve("my models"));
        String library = Files.writeString(folder.resolve("lib.rdt"), "model lib\nparam slow = 2 * 3 ms\n")
                .toUri()
                .toString();
        Files.writeString(folder.resolve("closed.rdt"), "model c import \"lib.rdt\" param twice = 2 * slow");
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        Process process = new ProcessBuilder(
                        java, "-cp", System.getProperty("java.class.path"), Main.class.getName(), "lsp", "--stdio")
                .redirectError(root.resolve("errors").toFile())
                .start();
        try {
            LanguageServer server = connect(process, folder);
            TextDocumentIdentifier main = new TextDocumentIdentifier(
                    folder.resolve("main.rdt").toUri().toString());
            mendAnError(server.getTextDocumentService(), main);
            navigate(server.getTextDocumentService(), main, library);
            present(server.getTextDocumentService(), main);
            server.shutdown().get();
            server.exit();
            assertThat(process.waitFor(30, SECONDS)).isTrue();
            assertThat(process.exitValue()).isZero();
            assertThat(root.resolve("errors")).isEmptyFile();
        } finally {
            process.destroyForcibly();
        }
    }

    private LanguageServer connect(Process process, Path folder) throws Exception {
        Launcher<LanguageServer> launcher =
                LSPLauncher.createClientLauncher(new Client(), process.getInputStream(), process.getOutputStream());
        launcher.startListening();
        TextDocumentClientCapabilities text = new TextDocumentClientCapabilities();
        text.setCompletion(new CompletionCapabilities(new CompletionItemCapabilities(true)));
        InitializeParams start = new InitializeParams();
        start.setCapabilities(new ClientCapabilities(null, text, null));
        start.setWorkspaceFolders(List.of(new WorkspaceFolder(folder.toUri().toString(), "models")));
        assertThat(launcher.getRemoteProxy()
                        .initialize(start)
                        .get()
                        .getServerInfo()
                        .getName())
                .isEqualTo("redoubt");
        return launcher.getRemoteProxy();
    }

    private void mendAnError(TextDocumentService service, TextDocumentIdentifier main) throws Exception {
        service.didOpen(new DidOpenTextDocumentParams(new TextDocumentItem(main.getUri(), "redoubt", 1, TEXT)));
        List<Diagnostic> errors = published.take().getDiagnostics();
        assertThat(errors).map(error -> error.getCode().getLeft()).containsExactly("unknown-name");
        assertThat(errors.get(0).getRange()).isEqualTo(range(3, 16, 20));
        var actions = service.codeAction(new CodeActionParams(main, range(3, 17, 17), new CodeActionContext(errors)))
                .get();
        assertThat(actions.get(0).getRight().getEdit().getChanges().get(main.getUri()))
                .containsExactly(new TextEdit(range(3, 16, 20), "slow"));
        service.didChange(new DidChangeTextDocumentParams(
                new VersionedTextDocumentIdentifier(main.getUri(), 2),
                List.of(new TextDocumentContentChangeEvent(TEXT.replace("slwo", "slow")))));
        assertThat(published.take().getDiagnostics()).isEmpty();
    }

    private static void navigate(TextDocumentService service, TextDocumentIdentifier main, String library)
            throws Exception {
        Position use = new Position(3, 18);
        assertThat(service.hover(new HoverParams(main, use))
                        .get()
                        .getContents()
                        .getRight()
                        .getValue())
                .contains("6 ms");
        assertThat(service.definition(new DefinitionParams(main, use))
                        .get()
                        .getLeft()
                        .get(0))
                .isEqualTo(new Location(library, range(1, 6, 10)));
        assertThat(service.references(new ReferenceParams(main, use, new ReferenceContext(false)))
                        .get())
                .hasSize(2);
        assertThat(service.rename(new RenameParams(main, use, "late")).get().getChanges())
                .hasSize(3);
        assertThatThrownBy(() ->
                        service.rename(new RenameParams(main, use, "twice")).get())
                .hasMessageContaining("already a parameter");
    }

    private static void present(TextDocumentService service, TextDocumentIdentifier main) throws Exception {
        assertThat(service.completion(new CompletionParams(main, new Position(4, 0)))
                        .get()
                        .getLeft())
                .map(item -> item.getTextEdit().getLeft().getNewText())
                .contains("flow ${1:source} -> ${2:target} size ${3:1}$0");
        assertThat(service.formatting(new DocumentFormattingParams(main, new FormattingOptions(4, true)))
                        .get())
                .hasSize(2);
        assertThat(service.documentSymbol(new DocumentSymbolParams(main))
                        .get()
                        .get(1)
                        .getRight()
                        .getChildren()
                        .get(0)
                        .getName())
                .isEqualTo("t");
        assertThat(service.foldingRange(new FoldingRangeRequestParams(main)).get())
                .containsExactly(new FoldingRange(2, 4));
        assertThat(service.semanticTokensFull(new SemanticTokensParams(main))
                        .get()
                        .getData())
                .startsWith(0, 0, 5, 0, 0, 1, 0, 6, 0, 0, 0, 7, 9, 3, 0);
    }

    private static Range range(int line, int from, int to) {
        return new Range(new Position(line, from), new Position(line, to));
    }

    private final class Client implements LanguageClient {
        @Override
        public void publishDiagnostics(PublishDiagnosticsParams diagnostics) {
            published.add(diagnostics);
        }

        @Override
        public void telemetryEvent(Object event) {}

        @Override
        public void showMessage(MessageParams message) {}

        @Override
        public CompletableFuture<MessageActionItem> showMessageRequest(ShowMessageRequestParams request) {
            return CompletableFuture.completedFuture(null);
        }

        @Override
        public void logMessage(MessageParams message) {}
    }
}
