package dev.redoubt.ui.editor;

import org.eclipse.jface.text.source.DefaultCharacterPairMatcher;

/** Shows the bracket that matches the one at the caret. */
public final class Brackets extends DefaultCharacterPairMatcher {
    public Brackets() {
        super("{}()[]".toCharArray());
    }
}
