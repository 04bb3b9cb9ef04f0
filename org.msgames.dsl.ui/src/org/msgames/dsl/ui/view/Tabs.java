package org.msgames.dsl.ui.view;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.CTabItem;
import org.eclipse.swt.widgets.Composite;
import org.msgames.dsl.ui.widget.Icon;
import org.msgames.dsl.ui.widget.Panels;

/** A folder of tabs that is filled anew for each run, and returns to the tab that the user chose last. */
final class Tabs {
    private static final int LONGEST_TITLE = 32;

    private final CTabFolder folder;

    /** The titles that the user has chosen, the latest last. */
    private final List<String> chosen = new ArrayList<>();

    Tabs(Composite parent) {
        folder = new CTabFolder(parent, SWT.FLAT);
        folder.setMinimumCharacters(LONGEST_TITLE);
        folder.addListener(SWT.Selection, event -> choose((CTabItem) event.item));
    }

    /** Returns the new tab's column of {@link Panels}. */
    Composite add(String title) {
        CTabItem tab = new CTabItem(folder, SWT.NONE);
        boolean fits = title.length() <= LONGEST_TITLE;
        tab.setText(LegacyActionTools.escapeMnemonics(fits ? title : title.substring(0, LONGEST_TITLE - 1) + "…"));
        tab.setToolTipText(fits ? null : LegacyActionTools.escapeMnemonics(title));
        Composite panel = Panels.column(folder);
        tab.setControl(panel);
        return panel;
    }

    /** Puts an icon on the tab added last. An urgent one comes to the front, whatever the user chose before. */
    void mark(Icon icon, boolean urgent) {
        CTabItem tab = folder.getItem(folder.getItemCount() - 1);
        tab.setImage(icon.image());
        if (urgent) {
            choose(tab);
        }
    }

    private void choose(CTabItem tab) {
        chosen.remove(tab.getText());
        chosen.add(tab.getText());
    }

    void clear() {
        // Removing the front tab selects another, which is no choice of the user's.
        List<String> before = List.copyOf(chosen);
        for (CTabItem tab : folder.getItems()) {
            tab.getControl().dispose();
            tab.dispose();
        }
        chosen.clear();
        chosen.addAll(before);
    }

    /** Call it once the tabs are added. A folder without any is hidden. */
    void settle() {
        folder.setVisible(folder.getItemCount() > 0);
        // GTK complains of widgets that have no size, even behind another tab.
        Stream.of(folder.getItems()).forEach(tab -> tab.getControl().setBounds(folder.getClientArea()));
        Stream.of(folder.getItems())
                .max(Comparator.comparingInt(tab -> chosen.indexOf(tab.getText())))
                .ifPresent(folder::setSelection);
    }
}
