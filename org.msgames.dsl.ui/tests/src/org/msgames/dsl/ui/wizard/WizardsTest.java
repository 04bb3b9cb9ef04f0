package org.msgames.dsl.ui.wizard;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.msgames.dsl.ui.Workbench.controls;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IncrementalProjectBuilder;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.preferences.InstanceScope;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.wizard.WizardDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IWorkbenchWizard;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.preferences.ScopedPreferenceStore;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.msgames.dsl.Models;
import org.msgames.dsl.ide.DataChecks;
import org.msgames.dsl.ui.Forms;
import org.msgames.dsl.ui.Plugin;
import org.msgames.dsl.ui.Workbench;

@ExtendWith(Workbench.class)
class WizardsTest {
    private static void open(String id, List<IResource> selection) throws Exception {
        IWorkbenchWizard wizard = PlatformUI.getWorkbench()
                .getNewWizardRegistry()
                .findWizard(Plugin.ID + "." + id)
                .createWizard();
        wizard.init(PlatformUI.getWorkbench(), new StructuredSelection(selection));
        new WizardDialog(Workbench.page().getWorkbenchWindow().getShell(), wizard).open();
    }

    private static void choose(Shell shell, String label) {
        Table table = controls(shell, Table.class).get(0);
        table.setSelection(Stream.of(table.getItems())
                .filter(item -> item.getText().equals(label))
                .findFirst()
                .orElseThrow());
        table.notifyListeners(SWT.Selection, new Event());
    }

    @Test
    void aNewProjectHasAModelOpenAndItsClassBuilt() throws Throwable {
        // Else the wizard asks whether to switch.
        new ScopedPreferenceStore(InstanceScope.INSTANCE, "org.eclipse.ui.ide")
                .setValue("SWITCH_PERSPECTIVE_ON_PROJECT_CREATION", "never");
        Forms.inDialog("New Multi-Scale Game Project", () -> open("newProject", List.of()), shell -> {
            controls(shell, Text.class).stream()
                    .filter(Text::getEditable)
                    .findFirst()
                    .orElseThrow()
                    .setText("my games");
            choose(shell, "Example: firms");
            Forms.press(shell, "Finish");
        });

        IProject project = ResourcesPlugin.getWorkspace().getRoot().getProject("my games");
        assertEquals("firms.msgame", Workbench.page().getActiveEditor().getTitle());
        assertTrue(project.getFile("data/workers.csv").exists());
        project.build(IncrementalProjectBuilder.FULL_BUILD, null);
        assertTrue(project.getFile("src-gen/games/Firms.java").exists());
    }

    @Test
    void aNewModelReplacesNothing() throws Throwable {
        IProject project = Workbench.project();
        Workbench.file(project, "taken.msgame", "mine");

        Forms.inDialog("New Multi-Scale Game Model", () -> open("newModel", List.of(project)), shell -> {
            Text name = controls(shell, Text.class).stream()
                    .filter(Text::getEditable)
                    .toList()
                    .get(1);
            name.setText("taken");
            assertFalse(Forms.button(shell, "Finish").isEnabled());
            name.setText("trade war");
            Forms.press(shell, "Finish");
        });

        assertEquals(
                "TradeWar",
                Models.check(Workbench.read(project.getFile("trade war.msgame")))
                        .outline()
                        .name());
        assertEquals("mine", Workbench.read(project.getFile("taken.msgame")));
    }

    @Test
    void everyExampleOnOfferComesWithItsDataAndHasNoProblem() throws Exception {
        List<Example> examples = new ArrayList<>(Example.all());
        examples.add(Example.starter());
        assertTrue(examples.size() > 6);
        for (Example example : examples) {
            IFile model = example.copyTo(Workbench.project());
            Models.Checked checked = Models.check(Workbench.read(model));
            assertEquals(List.of(), checked.problems(), example.name());
            Path folder = model.getParent().getLocation().toPath();
            assertEquals(
                    List.of(),
                    DataChecks.check(checked.outline(), folder, true, () -> false)
                            .problems(),
                    example.name());
        }
    }
}
