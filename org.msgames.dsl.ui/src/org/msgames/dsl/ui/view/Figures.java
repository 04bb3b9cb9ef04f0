package org.msgames.dsl.ui.view;

import java.util.List;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.msgames.dsl.ui.widget.Drawing;
import org.msgames.dsl.ui.widget.Panels;
import org.msgames.solver.page.Block.Figure;

/** A plot and its note, or several with a list to choose from. */
final class Figures {
    private final Drawing drawing;
    private final Label note;
    private String title = "";

    /** Fills a column of {@link Panels}. */
    Figures(Composite panel, List<Figure> figures) {
        if (figures.size() > 1) {
            Combo choice = new Combo(Panels.bar(panel, 1), SWT.READ_ONLY);
            choice.setItems(figures.stream().map(Figure::title).toArray(String[]::new));
            choice.select(0);
            choice.addListener(SWT.Selection, event -> show(figures.get(choice.getSelectionIndex())));
        }
        drawing = new Drawing(panel);
        note = Panels.note(panel);
        show(figures.get(0));
    }

    void show(Figure figure) {
        title = figure.title();
        drawing.show(figure.plot()::draw);
        Panels.setNote(note, figure.note());
    }

    byte[] png() {
        return drawing.png(title);
    }
}
