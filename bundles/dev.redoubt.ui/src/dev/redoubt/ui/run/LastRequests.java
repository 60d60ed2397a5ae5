package dev.redoubt.ui.run;

import java.nio.file.Path;
import java.util.List;
import org.eclipse.jface.dialogs.DialogSettings;
import org.eclipse.jface.dialogs.IDialogSettings;
import org.eclipse.jface.dialogs.IDialogSettingsProvider;
import org.eclipse.ui.PlatformUI;
import org.osgi.framework.FrameworkUtil;

/** What the run dialog last held for each model. It outlives the workbench, so that a sweep can be resumed later. */
final class LastRequests {
    private LastRequests() {}

    static Request of(Path model) {
        IDialogSettings stored = all().getSection(model.toUri().toString());
        return stored == null
                ? Request.of(List.of())
                : new Request(
                        List.of(stored.getArray("only")), List.of(stored.getArray("settings")), stored.getLong("seed"));
    }

    static void put(Path model, Request request) {
        IDialogSettings stored = all().addNewSection(model.toUri().toString());
        stored.put("only", request.only().toArray(String[]::new));
        stored.put("settings", request.settings().toArray(String[]::new));
        stored.put("seed", request.seed());
        provider().saveDialogSettings(); // now, since a workbench that is killed saves nothing
    }

    private static IDialogSettings all() {
        return DialogSettings.getOrCreateSection(provider().getDialogSettings(), "requests");
    }

    private static IDialogSettingsProvider provider() {
        return PlatformUI.getDialogSettingsProvider(FrameworkUtil.getBundle(LastRequests.class));
    }
}
