package org.msgames.dsl.ui.launch.form;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.debug.core.ILaunchConfiguration;
import org.eclipse.debug.ui.DebugUITools;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.viewers.LabelProvider;
import org.eclipse.jface.window.Window;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.dialogs.ElementListSelectionDialog;
import org.eclipse.ui.statushandlers.StatusManager;
import org.msgames.dsl.ui.launch.Configurations;
import org.msgames.dsl.ui.launch.ModelFile;

/** Asks the user to pick one of several. The answer is empty where they decline. */
final class Choices {
    private Choices() {}

    /** A model at or beneath a resource. */
    static Optional<ModelFile> model(Shell shell, IResource within, boolean askForOne) {
        List<ModelFile> models = new ArrayList<>();
        try {
            within.accept(
                    proxy -> {
                        if (proxy.getType() == IResource.FILE) {
                            ModelFile.of(proxy.requestResource()).ifPresent(models::add);
                        }
                        return !proxy.isDerived();
                    },
                    IResource.NONE);
        } catch (CoreException e) {
            StatusManager.getManager().handle(e.getStatus(), StatusManager.SHOW);
            return Optional.empty();
        }
        if (models.isEmpty()) {
            String place = within.getName().isEmpty() ? "the workspace" : within.getName();
            MessageDialog.openInformation(shell, "Select Model", "There is no .msgame file in " + place + ".");
            return Optional.empty();
        }
        return models.size() == 1 && !askForOne
                ? Optional.of(models.get(0))
                : ask(shell, "Select Model", models, ModelFile::path);
    }

    static Optional<ILaunchConfiguration> configuration(Shell shell, List<ILaunchConfiguration> found) {
        return found.size() == 1
                ? Optional.of(found.get(0))
                : ask(shell, "Select Configuration", found, ILaunchConfiguration::getName);
    }

    private static <T> Optional<T> ask(Shell shell, String title, List<T> choices, Function<T, String> name) {
        ElementListSelectionDialog dialog = new ElementListSelectionDialog(
                shell,
                LabelProvider.createTextImageProvider(
                        choice -> name.apply(choices.get(choices.indexOf(choice))),
                        choice -> DebugUITools.getImage(Configurations.type().getIdentifier())));
        dialog.setTitle(title);
        dialog.setMessage("&Choose one (? = any character, * = any text):");
        dialog.setElements(choices.toArray());
        return dialog.open() == Window.OK
                ? choices.stream()
                        .filter(choice -> choice.equals(dialog.getFirstResult()))
                        .findFirst()
                : Optional.empty();
    }
}
