package org.msgames.dsl.ui.wizard;

import org.eclipse.core.resources.IFile;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.wizard.Wizard;
import org.eclipse.ui.INewWizard;
import org.eclipse.ui.IWorkbench;
import org.msgames.dsl.ui.Plugin;

/** File > New > Multi-Scale Game Model. */
public final class NewModelWizard extends Wizard implements INewWizard {
    @Override
    public void init(IWorkbench workbench, IStructuredSelection selection) {
        setWindowTitle("New Multi-Scale Game Model");
        setDefaultPageImageDescriptor(Plugin.icon("banner"));
        addPage(new NewModelPage(selection));
    }

    @Override
    public boolean performFinish() {
        NewModelPage page = (NewModelPage) getStartingPage();
        IFile model = page.creation().runIn(page);
        if (model != null) {
            Creation.show(model);
        }
        return model != null;
    }
}
