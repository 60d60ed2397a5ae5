package dev.redoubt.ui.editor;

import dev.redoubt.ui.Ui;
import org.eclipse.swt.graphics.Image;

/** The icon for each kind of statement. */
final class Symbols {
    private Symbols() {}

    static Image imageOf(String keyword) {
        return Ui.image(
                switch (keyword) {
                    case "application", "flow", "param", "platform", "processor", "require", "task" -> keyword;
                    case "link", "bus", "ring", "mesh", "star" -> "link";
                    default -> "statement";
                });
    }
}
