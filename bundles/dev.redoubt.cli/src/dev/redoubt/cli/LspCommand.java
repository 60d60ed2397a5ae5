package dev.redoubt.cli;

import dev.redoubt.dsl.ide.server.RdtServer;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(name = "lsp", description = "Serve the language to an editor, over standard input and output.")
final class LspCommand implements Callable<Integer> {
    /** Many clients pass this, to say what is the only choice here. */
    @Option(names = "--stdio", hidden = true)
    @SuppressWarnings("unused")
    private boolean stdio;

    /** The protocol asks for status 1 if the client leaves without a shutdown. */
    @Override
    public Integer call() throws InterruptedException {
        return RdtServer.serve(System.in, System.out) ? ExitStatus.SUCCESS : ExitStatus.NOT_MET;
    }
}
