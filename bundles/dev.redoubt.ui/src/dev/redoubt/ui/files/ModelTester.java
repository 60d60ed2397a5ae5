package dev.redoubt.ui.files;

import org.eclipse.core.expressions.PropertyTester;

/** Lets menus ask whether something is a model file. */
public final class ModelTester extends PropertyTester {
    @Override
    public boolean test(Object receiver, String property, Object[] arguments, Object expected) {
        return Models.pathOf(receiver).isPresent();
    }
}
