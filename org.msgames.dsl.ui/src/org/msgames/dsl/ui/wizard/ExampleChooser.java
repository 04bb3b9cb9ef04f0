package org.msgames.dsl.ui.wizard;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.msgames.dsl.ui.Plugin;

/** The list of models to start from, beside the description of the selected one. */
final class ExampleChooser {
    /** One row of the list. The first example is the one to open. */
    record Choice(String label, String description, List<Example> examples) {
        static Choice of(String label, Example example) {
            return new Choice(label, example.description(), List.of(example));
        }
    }

    private final List<Choice> choices = new ArrayList<>();
    private final Table table;

    ExampleChooser(Composite parent, List<Choice> more, Runnable changed) {
        choices.add(Choice.of("A small starter model", Example.starter()));
        Example.all().forEach(example -> choices.add(Choice.of("Example: " + example.name(), example)));
        choices.addAll(more);

        Composite area = new Composite(parent, SWT.NONE);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(area);
        GridLayoutFactory.swtDefaults().numColumns(2).spacing(12, 5).applyTo(area);
        Label heading = new Label(area, SWT.NONE);
        heading.setText("&Start from:");
        GridDataFactory.swtDefaults().span(2, 1).applyTo(heading);
        table = new Table(area, SWT.BORDER | SWT.SINGLE | SWT.FULL_SELECTION);
        for (Choice choice : choices) {
            TableItem item = new TableItem(table, SWT.NONE);
            item.setText(choice.label());
            item.setImage(Plugin.image("model"));
        }
        GridDataFactory.fillDefaults()
                .grab(false, true)
                .hint(230, 10 * table.getItemHeight())
                .applyTo(table);
        Label description = new Label(area, SWT.WRAP);
        GridDataFactory.fillDefaults().grab(true, true).hint(300, SWT.DEFAULT).applyTo(description);

        table.select(0);
        description.setText(chosen().description());
        table.addListener(SWT.Selection, event -> {
            description.setText(chosen().description().replace("&", "&&"));
            changed.run();
        });
    }

    Choice chosen() {
        return choices.get(Math.max(0, table.getSelectionIndex()));
    }
}
