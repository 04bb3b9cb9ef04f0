package org.msgames.dsl.ui.project;

import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.ui.handlers.HandlerUtil;
import org.jspecify.annotations.Nullable;
import org.msgames.dsl.ui.Plugin;

/** The entries of the Configure menu, which add the nature to the selected projects or remove it. */
public final class NatureHandler extends AbstractHandler {
    @Override
    public @Nullable Object execute(ExecutionEvent event) {
        boolean on = event.getCommand().getId().equals(Plugin.ID + ".addNature");
        for (Object selected : HandlerUtil.getCurrentStructuredSelection(event).toArray()) {
            IProject project = Adapters.adapt(selected, IProject.class);
            if (project != null) {
                ICoreRunnable change = monitor -> Nature.set(project, on);
                Job.create("Configuring " + project.getName(), change).schedule();
            }
        }
        return null;
    }
}
