package dev.redoubt.cli;

import org.eclipse.equinox.app.IApplication;
import org.eclipse.equinox.app.IApplicationContext;

/** The command line inside an Eclipse installation: {@code -application dev.redoubt.cli.application run MODEL}. */
public final class HeadlessApplication implements IApplication {
    private volatile boolean stopped;

    @Override
    public Integer start(IApplicationContext context) {
        // Otherwise the native launcher shows a dialog for any status but 0.
        System.setProperty(IApplicationContext.EXIT_DATA_PROPERTY, "");
        String[] arguments = (String[]) context.getArguments().get(IApplicationContext.APPLICATION_ARGS);
        return Cli.execute(Terminal.ofProcess(() -> stopped), arguments == null ? new String[0] : arguments);
    }

    @Override
    public void stop() {
        stopped = true;
    }
}
