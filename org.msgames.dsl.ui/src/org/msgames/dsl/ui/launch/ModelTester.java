package org.msgames.dsl.ui.launch;

import org.eclipse.core.expressions.PropertyTester;
import org.jspecify.annotations.Nullable;

/** Tells plugin.xml whether an editor's file outside the workspace is a model, which the platform's testers cannot. */
public final class ModelTester extends PropertyTester {
    @Override
    public boolean test(Object receiver, String property, Object[] args, @Nullable Object expectedValue) {
        return ModelFile.of(receiver).isPresent();
    }
}
