package dev.redoubt.dsl.ide.server;

import dev.redoubt.dsl.ide.Source;
import dev.redoubt.dsl.ide.Workspace;
import java.util.List;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.eclipse.lsp4j.PublishDiagnosticsParams;
import org.jspecify.annotations.Nullable;

/**
 * Sends the diagnostics of all open documents once typing pauses, since any of them may import the one that changed.
 */
final class DiagnosticsPublisher {
    private static final long PAUSE_MILLISECONDS = 150;

    private final OpenDocuments documents;
    private final ScheduledExecutorService worker;
    private final Consumer<PublishDiagnosticsParams> client;
    private @Nullable Future<?> pending;

    DiagnosticsPublisher(
            OpenDocuments documents, ScheduledExecutorService worker, Consumer<PublishDiagnosticsParams> client) {
        this.documents = documents;
        this.worker = worker;
        this.client = client;
    }

    synchronized void schedule() {
        if (pending != null) {
            pending.cancel(false);
        }
        pending = worker.schedule(this::publish, PAUSE_MILLISECONDS, TimeUnit.MILLISECONDS);
    }

    void clear(String uri) {
        client.accept(new PublishDiagnosticsParams(uri, List.of()));
    }

    private void publish() {
        Workspace workspace = documents.workspace();
        for (String uri : documents.open()) {
            Source source = workspace.source(OpenDocuments.pathOf(uri));
            LspConverter messages = new LspConverter(new Positions(source));
            client.accept(new PublishDiagnosticsParams(
                    uri, source.problems().stream().map(messages::diagnostic).toList()));
        }
    }
}
