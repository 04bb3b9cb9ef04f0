package org.msgames.dsl.ui.view;

import java.util.List;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.ProgressBar;
import org.jspecify.annotations.Nullable;
import org.msgames.dsl.ui.widget.Icon;
import org.msgames.dsl.ui.widget.Panels;
import org.msgames.solver.page.Block.Fact;

/** The verdict at the top of the view, or the progress while there is none yet. */
final class Banner {
    private static final int STEPS = 1000;

    private final Label icon;
    private final StyledText text;
    private final ProgressBar progress;

    Banner(Composite panel) {
        Composite bar = Panels.bar(panel, 3);
        icon = new Label(bar, SWT.NONE);
        GridDataFactory.swtDefaults()
                .align(SWT.CENTER, SWT.TOP)
                .indent(4, 4)
                .hint(16, 16)
                .applyTo(icon);
        text = RichText.widget(bar, SWT.NONE);
        text.setMargins(5, 3, 5, 3);
        text.setCaret(null);
        Panels.stretch(text);
        progress = new ProgressBar(bar, SWT.SMOOTH);
        progress.setMaximum(STEPS);
        GridDataFactory.swtDefaults().hint(160, SWT.DEFAULT).applyTo(progress);
    }

    /** The headline with its detail, and under them the facts in a row. */
    static RichText verdict(String headline, String detail, List<Fact> facts) {
        RichText words = new RichText().bold(headline).plain(detail.isEmpty() ? "" : "   " + detail);
        words.line();
        for (Fact fact : facts) {
            words.plain(unbroken(fact.name() + " "))
                    .bold(unbroken(fact.value()))
                    .plain("     ");
        }
        return words;
    }

    private static String unbroken(String words) {
        return words.replace(' ', '\u00a0');
    }

    /** Shows a bar too, unless the share is NaN. */
    void show(@Nullable Icon sign, RichText words, double share) {
        icon.setImage(sign == null ? null : sign.image());
        words.showIn(text);
        Panels.setShown(progress, !Double.isNaN(share));
        progress.setSelection((int) (share * STEPS));
        text.requestLayout();
    }
}
