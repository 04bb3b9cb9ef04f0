package org.msgames.dsl.ui.launch.form;

import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.TableColumnLayout;
import org.eclipse.jface.viewers.ArrayContentProvider;
import org.eclipse.jface.viewers.CellEditor;
import org.eclipse.jface.viewers.ColumnLabelProvider;
import org.eclipse.jface.viewers.ColumnWeightData;
import org.eclipse.jface.viewers.EditingSupport;
import org.eclipse.jface.viewers.TableViewer;
import org.eclipse.jface.viewers.TableViewerColumn;
import org.eclipse.jface.viewers.TextCellEditor;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Group;
import org.eclipse.swt.widgets.Label;

/** The model's params, with a column for the values that replace them. */
final class ParamsTable {
    private static final int VALUE_COLUMN = 2;

    private final TableViewer viewer;
    private final TableColumnLayout layout = new TableColumnLayout();
    private final Map<String, String> values = new TreeMap<>();
    private final Runnable changed;
    private ModelFacts facts = ModelFacts.UNKNOWN;

    ParamsTable(Composite parent, Runnable changed) {
        this.changed = changed;
        Group group = Grids.group(parent, "Params", 1);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(group);
        Composite holder = new Composite(group, SWT.NONE);
        holder.setLayout(layout);
        GridDataFactory.fillDefaults().grab(true, true).hint(280, 110).applyTo(holder);
        viewer = new TableViewer(holder, SWT.BORDER | SWT.SINGLE | SWT.FULL_SELECTION);
        viewer.getTable().setHeaderVisible(true);
        viewer.getTable().setLinesVisible(true);
        viewer.setContentProvider(ArrayContentProvider.getInstance());
        column("Param", name -> name);
        column("In the model", name -> facts.params().getOrDefault(name, facts.isKnown() ? "not declared" : ""));
        column("For this run", name -> values.getOrDefault(name, "")).setEditingSupport(new Editing());
        viewer.getTable().addListener(SWT.MouseUp, event -> editSelected());
        viewer.getTable().addListener(SWT.KeyDown, event -> {
            if (event.keyCode == SWT.F2 || event.character == SWT.SPACE) {
                editSelected();
            }
        });
        new Label(group, SWT.NONE).setText("Click a param, or press F2, to change it.");
    }

    private TableViewerColumn column(String title, UnaryOperator<String> text) {
        TableViewerColumn column = new TableViewerColumn(viewer, SWT.NONE);
        column.getColumn().setText(title);
        column.setLabelProvider(ColumnLabelProvider.createTextProvider(name -> text.apply((String) name)));
        layout.setColumnData(column.getColumn(), new ColumnWeightData(1, 60));
        return column;
    }

    private void editSelected() {
        Object name = viewer.getStructuredSelection().getFirstElement();
        if (name != null && !viewer.isCellEditorActive()) {
            viewer.editElement(name, VALUE_COLUMN);
        }
    }

    /** A value whose param the model lacks stays in sight, so that it can be cleared. */
    void show(Map<String, String> given, ModelFacts known) {
        viewer.cancelEditing();
        facts = known;
        values.clear();
        values.putAll(given);
        Set<String> names = new LinkedHashSet<>(facts.params().keySet());
        names.addAll(values.keySet());
        viewer.setInput(names);
    }

    Map<String, String> values() {
        return new TreeMap<>(values);
    }

    Optional<String> fault() {
        return values.keySet().stream()
                .filter(name -> facts.isKnown() && !facts.params().containsKey(name))
                .map(name -> "The model has no param " + name + ". Clear its value.")
                .findFirst();
    }

    /** Takes each key as it is typed: on some systems, a click on Run does not end the edit. */
    private final class Editing extends EditingSupport {
        private final TextCellEditor editor = new TextCellEditor(viewer.getTable());
        private String edited = "";
        private String before = "";

        Editing() {
            super(viewer);
            editor.getControl().addListener(SWT.Modify, event -> setValue(edited, editor.getValue()));
            editor.getControl().addListener(SWT.Traverse, event -> {
                if (event.detail == SWT.TRAVERSE_ESCAPE) {
                    setValue(edited, before);
                }
            });
        }

        @Override
        protected CellEditor getCellEditor(Object name) {
            return editor;
        }

        @Override
        protected boolean canEdit(Object name) {
            return true;
        }

        @Override
        protected Object getValue(Object name) {
            edited = (String) name;
            before = values.getOrDefault(edited, "");
            return before;
        }

        @Override
        protected void setValue(Object name, Object value) {
            values.put((String) name, value.toString().strip());
            values.values().removeIf(String::isEmpty);
            viewer.update(name, null);
            changed.run();
        }
    }
}
