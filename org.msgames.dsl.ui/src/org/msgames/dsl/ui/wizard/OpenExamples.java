package org.msgames.dsl.ui.wizard;

import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IWorkspace;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IStartup;
import org.msgames.dsl.ui.Plugin;

/** Fills an empty workspace with the examples, in the Eclipse that {@code ./msgames ide} opens and in no other. */
public final class OpenExamples implements IStartup {
    @Override
    public void earlyStartup() {
        if (!Boolean.getBoolean("msgames.openExamples")) {
            return;
        }
        IWorkspace workspace = ResourcesPlugin.getWorkspace();
        ICoreRunnable fill = monitor -> {
            if (workspace.getRoot().getProjects().length == 0) {
                IFile first = Creation.ofProject(
                                workspace.getRoot().getProject("examples"), null, NewProjectWizard.allExamples())
                        .create();
                Display.getDefault().asyncExec(() -> Creation.show(first));
            }
        };
        try {
            workspace.run(fill, null);
        } catch (CoreException e) {
            Plugin.log().log(e.getStatus());
        }
    }
}
