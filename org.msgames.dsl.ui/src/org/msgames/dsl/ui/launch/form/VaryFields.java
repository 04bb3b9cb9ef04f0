package org.msgames.dsl.ui.launch.form;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.msgames.dsl.ui.launch.Settings.Varied;
import org.msgames.dsl.ui.widget.Panels;

/** A sweep's params and their values: a row for each, and always an empty one for the next. */
final class VaryFields {
    private final Composite grid;
    private final Runnable changed;
    private final List<Row> rows = new ArrayList<>();
    private List<String> choices = List.of("");

    private record Row(Combo param, Text values) {
        Varied varied() {
            return new Varied(param.getText(), values.getText().strip());
        }

        boolean isEmpty() {
            return varied().equals(new Varied("", ""));
        }
    }

    /** Takes a whole row of a grid with two columns. */
    VaryFields(Composite parent, Runnable changed) {
        this.changed = changed;
        grid = Grids.plain(parent, 4);
        GridDataFactory.fillDefaults().grab(true, false).span(2, 1).applyTo(grid);
        addRow();
        addRow();
    }

    private void addRow() {
        new Label(grid, SWT.NONE).setText(rows.isEmpty() ? "&Vary:" : "and:");
        Combo param = new Combo(grid, SWT.READ_ONLY);
        GridDataFactory.swtDefaults().hint(140, SWT.DEFAULT).applyTo(param);
        OptionFields.offer(param, choices, "");
        new Label(grid, SWT.NONE).setText("over:");
        Text values = new Text(grid, SWT.BORDER);
        values.setMessage("FROM:TO:STEP, or A, B, C");
        GridDataFactory.fillDefaults()
                .align(SWT.FILL, SWT.CENTER)
                .grab(true, false)
                .applyTo(values);
        rows.add(new Row(param, values));
        param.addListener(SWT.Selection, event -> {
            if (rows.stream().noneMatch(Row::isEmpty)) {
                addRow();
                grid.requestLayout();
            }
            changed.run();
        });
        values.addListener(SWT.Modify, event -> changed.run());
    }

    void show(List<Varied> varied, ModelFacts facts) {
        choices = new ArrayList<>(facts.params().keySet());
        choices.add(0, "");
        while (rows.size() <= varied.size()) {
            addRow();
        }
        for (int i = 0; i < rows.size(); i++) {
            Varied one = i < varied.size() ? varied.get(i) : new Varied("", "");
            OptionFields.offer(rows.get(i).param(), choices, one.param());
            if (!rows.get(i).varied().values().equals(one.values())) {
                rows.get(i).values().setText(one.values());
            }
        }
    }

    List<Varied> values() {
        return rows.stream().filter(row -> !row.isEmpty()).map(Row::varied).toList();
    }

    void setShown(boolean shown) {
        Panels.setShown(grid, shown);
    }
}
