package org.msgames.dsl.ui.wizard;

import java.lang.reflect.InvocationTargetException;
import java.net.URI;
import java.util.List;
import java.util.concurrent.atomic.AtomicReference;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IProjectDescription;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.actions.WorkspaceModifyOperation;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.wizards.newresource.BasicNewResourceWizard;
import org.jspecify.annotations.Nullable;
import org.msgames.dsl.ui.Plugin;
import org.msgames.dsl.ui.project.Nature;

/** A change to the workspace that ends with a model to open. */
interface Creation {
    IFile create() throws CoreException;

    /** Makes a project with the examples in it. A folder that has models of those names already keeps them. */
    static Creation ofProject(IProject project, @Nullable URI location, List<Example> examples) {
        return () -> {
            if (!project.exists()) {
                IProjectDescription description = project.getWorkspace().newProjectDescription(project.getName());
                description.setLocationURI(location);
                project.create(description, null);
            }
            project.open(null);
            Nature.set(project, true);
            for (Example example : examples) {
                if (!project.getFile(example.fileName()).exists()) {
                    example.copyTo(project);
                }
            }
            return project.getFile(examples.get(0).fileName());
        };
    }

    /** Runs under the wizard's progress bar. A failure is shown on the page, and gives null. */
    default @Nullable IFile runIn(WizardPage page) {
        AtomicReference<IFile> model = new AtomicReference<>();
        try {
            page.getWizard().getContainer().run(true, false, new WorkspaceModifyOperation() {
                @Override
                protected void execute(IProgressMonitor monitor) throws CoreException {
                    model.set(create());
                }
            });
        } catch (InvocationTargetException failure) {
            page.setErrorMessage(failure.getTargetException().getMessage());
        } catch (InterruptedException cancelled) {
            return null;
        }
        return model.get();
    }

    static void show(IFile model) {
        IWorkbenchWindow active = PlatformUI.getWorkbench().getActiveWorkbenchWindow();
        IWorkbenchWindow window =
                active != null ? active : PlatformUI.getWorkbench().getWorkbenchWindows()[0];
        BasicNewResourceWizard.selectAndReveal(model, window);
        try {
            IDE.openEditor(window.getActivePage(), model);
        } catch (PartInitException e) {
            Plugin.log().log(e.getStatus());
        }
    }
}
